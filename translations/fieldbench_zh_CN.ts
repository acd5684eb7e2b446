<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>fb::ApplyBar</name>
    <message>
        <source>Review and apply…</source>
        <translation>检查并应用…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Staged, not yet written: %1</source>
        <translation>已暂存，尚未写入：%1</translation>
    </message>
    <message>
        <source>Edits that are not valid: %1</source>
        <translation>无效的修改：%1</translation>
    </message>
</context>
<context>
    <name>fb::Banner</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
</context>
<context>
    <name>fb::Bench</name>
    <message>
        <source>No port was given.</source>
        <translation>未指定端口。</translation>
    </message>
    <message>
        <source>Name a serial port, or tcp://HOST:PORT.</source>
        <translation>请指定串口或 tcp://HOST:PORT。</translation>
    </message>
    <message>
        <source>%1 is already on %2.</source>
        <translation>%1 已在 %2 上。</translation>
    </message>
    <message>
        <source>Instruments share a port only if each has an address of its own.</source>
        <translation>仪器各有独立地址时才能共用端口。</translation>
    </message>
    <message>
        <source>%1 already runs at %2 for %3.</source>
        <translation>%1 已以 %2 用于 %3。</translation>
    </message>
    <message>
        <source>All instruments on one bus need the same line settings.</source>
        <translation>同一总线上的仪器须使用相同的通信参数。</translation>
    </message>
    <message>
        <source>%1 has this tag already.</source>
        <translation>%1 已使用此位号。</translation>
    </message>
    <message>
        <source>Either all instruments on a port only listen, or none.</source>
        <translation>同一端口上的仪器要么全部仅监听，要么都不是。</translation>
    </message>
    <message>
        <source>All instruments on one port need the same DTR and RTS.</source>
        <translation>同一端口上的所有仪器须使用相同的 DTR 和 RTS。</translation>
    </message>
</context>
<context>
    <name>fb::Calibration</name>
    <message>
        <source>Adjust</source>
        <translation>调整</translation>
    </message>
    <message>
        <source>No, only check</source>
        <translation>否，仅检查</translation>
    </message>
    <message>
        <source>Yes, after asking</source>
        <translation>是，先询问</translation>
    </message>
    <message>
        <source>The test has ended: the calibration was changed meanwhile, or this is another unit.</source>
        <translation>测试已结束：校准值在此期间被更改，或这是另一台设备。</translation>
    </message>
    <message>
        <source>No adjustment is proposed.</source>
        <translation>不建议调整。</translation>
    </message>
    <message>
        <source>Proposed, but not written: %1.</source>
        <translation>已建议但未写入：%1。</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
    <message>
        <source>The largest error was %1 % of the limit before it, and %2 % after it.</source>
        <translation>最大误差调整前为限值的 %1 %，调整后为 %2 %。</translation>
    </message>
    <message>
        <source>The adjustment made it worse.</source>
        <translation>调整使结果变差。</translation>
    </message>
    <message>
        <source>The second reading does not confirm the adjustment.</source>
        <translation>第二次读数未能确认此次调整。</translation>
    </message>
    <message>
        <source>This undoes it.</source>
        <translation>此操作将其撤销。</translation>
    </message>
    <message>
        <source>The adjustment was undone.</source>
        <translation>调整已撤销。</translation>
    </message>
    <message>
        <source>It is left as it was found.</source>
        <translation>设备保持原状。</translation>
    </message>
    <message>
        <source>As found, it was outside its limits.</source>
        <translation>调整前超出限值。</translation>
    </message>
    <message>
        <source>Reading and reference before it: %1.</source>
        <translation>此前的读数和参考值：%1。</translation>
    </message>
    <message>
        <source>The adjustment stays, and is not confirmed.</source>
        <translation>调整已保留，但未经确认。</translation>
    </message>
    <message>
        <source>The second reading confirms it.</source>
        <translation>第二次读数已确认。</translation>
    </message>
    <message>
        <source>Not every point has a steady reading and a reference as left.</source>
        <translation>调整后并非每个点都有稳定读数和参考值。</translation>
    </message>
    <message>
        <source>The rest of the adjustment cannot be undone.</source>
        <translation>调整的其余部分无法撤销。</translation>
    </message>
    <message>
        <source>Its adjustment has not been confirmed, and would stay: %1.</source>
        <translation>其调整尚未确认，且将保留：%1。</translation>
    </message>
</context>
<context>
    <name>fb::CapturePage</name>
    <message>
        <source>Capture</source>
        <translation>报文记录</translation>
    </message>
</context>
<context>
    <name>fb::CaptureRecorder</name>
    <message>
        <source>This file is not a capture, so it was not replaced.</source>
        <translation>此文件不是报文记录，因此未被替换。</translation>
    </message>
    <message>
        <source>Another program is writing this capture.</source>
        <translation>另一个程序正在写入此报文记录。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请选择其他名称。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>The capture was moved, deleted or replaced while it was being written.</source>
        <translation>报文记录在写入期间被移动、删除或替换。</translation>
    </message>
</context>
<context>
    <name>fb::CaptureView</name>
    <message>
        <source>Trigger</source>
        <translation>触发器</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>全部报文</translation>
    </message>
    <message>
        <source>The unit to replay</source>
        <translation>要回放的仪器</translation>
    </message>
    <message>
        <source>Save as a capture, or for Wireshark</source>
        <translation>保存为报文记录或 Wireshark 文件</translation>
    </message>
    <message>
        <source>Replay as an instrument</source>
        <translation>作为仪器回放</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>地址 %1</translation>
    </message>
</context>
<context>
    <name>fb::CheckUp</name>
    <message>
        <source>Its clock could not be read.</source>
        <translation>无法读取其时钟。</translation>
    </message>
    <message>
        <source>It does not give these settings: %1.</source>
        <translation>它不提供以下设置：%1。</translation>
    </message>
    <message>
        <source>The job has “%1” at the same place. If this is that unit, what was done to it counts only under that tag.</source>
        <translation>任务中同一位置已有“%1”。如果就是该设备，对它所做的操作只在该位号下计入。</translation>
    </message>
    <message>
        <source>The connection only listens, so whatever the other master does not read is not known.</source>
        <translation>此连接仅监听，因此另一主站未读取的内容均未知。</translation>
    </message>
</context>
<context>
    <name>fb::CheckUpTab</name>
    <message>
        <source>Check again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Checked %1, by reading only.</source>
        <translation>已于%1检查，仅读取。</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>检查未发现问题。</translation>
    </message>
</context>
<context>
    <name>fb::Checklist</name>
    <message>
        <source>That was the last check</source>
        <translation>已是最后一项检查</translation>
    </message>
    <message>
        <source>The line is lost. The results so far are kept, and the test goes on when it is back.</source>
        <translation>线路已中断。已有结果会保留，线路恢复后测试继续。</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or finish these checks.</source>
        <translation>可返回更正输入，或结束这些检查。</translation>
    </message>
</context>
<context>
    <name>fb::Composer</name>
    <message>
        <source>Payload to send</source>
        <translation>待发送的内容</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Type as hex</source>
        <translation>以十六进制输入</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>组帧</translation>
    </message>
    <message>
        <source>Complete the frame</source>
        <translation>补全报文</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>错误的校验和</translation>
    </message>
    <message>
        <source>Add CR only</source>
        <translation>仅添加 CR</translation>
    </message>
    <message>
        <source>Add nothing</source>
        <translation>不添加</translation>
    </message>
    <message>
        <source>How often to send</source>
        <translation>发送次数</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>What will be sent</source>
        <translation>将要发送的内容</translation>
    </message>
    <message>
        <source>All commands</source>
        <translation>全部命令</translation>
    </message>
    <message>
        <source>Remove this snippet</source>
        <translation>删除此片段</translation>
    </message>
    <message>
        <source>This connection only listens.</source>
        <translation>此连接仅监听。</translation>
    </message>
    <message>
        <source>Framing and checksum are added for you.</source>
        <translation>帧头帧尾和校验和会自动添加。</translation>
    </message>
    <message>
        <source>Send this frame?</source>
        <translation>发送此报文？</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Commands, and saved frames and sequences</source>
        <translation>命令及已保存的报文和序列</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>命名并保存</translation>
    </message>
    <message>
        <source>%1 frames:</source>
        <translation>%1 条报文：</translation>
    </message>
    <message>
        <source>A frame about the password was left out.</source>
        <translation>已略去一条涉及密码的报文。</translation>
    </message>
</context>
<context>
    <name>fb::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Instruments found</source>
        <translation>找到的仪器</translation>
    </message>
    <message>
        <source>Edit the connection</source>
        <translation>编辑连接</translation>
    </message>
    <message>
        <source>Add instrument</source>
        <translation>添加仪器</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Scan addresses</source>
        <translation>扫描地址</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>起始地址</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>结束地址</translation>
    </message>
    <message>
        <source>%1 is connected on this port, and detection would disturb it.</source>
        <translation>%1 已连接在此端口，自动识别会干扰它。</translation>
    </message>
    <message>
        <source>Scan the addresses instead.</source>
        <translation>请改用扫描地址。</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>正在监听</translation>
    </message>
    <message>
        <source>Found %1</source>
        <translation>找到 %1</translation>
    </message>
    <message>
        <source>Instruments found: %1. Tick those to add.</source>
        <translation>找到仪器：%1。请勾选要添加的仪器。</translation>
    </message>
    <message>
        <source>No known instrument was heard. Choose the type and the address.</source>
        <translation>未听到已知的仪器。请选择类型和地址。</translation>
    </message>
    <message>
        <source>Look again for slow units</source>
        <translation>再次查找慢速设备</translation>
    </message>
    <message>
        <source>Probe anyway</source>
        <translation>仍然探测</translation>
    </message>
    <message>
        <source>Cancelled before the end. Instruments found so far: %1.</source>
        <translation>未完成即被取消。目前找到的仪器：%1。</translation>
    </message>
    <message>
        <source>To scan, choose the type first.</source>
        <translation>要扫描地址，请先选择类型。</translation>
    </message>
    <message>
        <source>A tag belongs to one instrument.</source>
        <translation>一个位号只属于一台仪器。</translation>
    </message>
    <message>
        <source>Leave it empty, and give each its tag on its page.</source>
        <translation>请留空，然后在各自的页面上设置位号。</translation>
    </message>
</context>
<context>
    <name>fb::ConnectionForm</name>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>数据位</translation>
    </message>
    <message>
        <source>8 data bits</source>
        <translation>8 个数据位</translation>
    </message>
    <message>
        <source>7 data bits</source>
        <translation>7 个数据位</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>无校验</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 个停止位</translation>
    </message>
    <message>
        <source>1.5 stop bits</source>
        <translation>1.5 个停止位</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 个停止位</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>帧间隔</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>禁止一切写入。</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>For a line that has a master already. Nothing is sent, and values come from that master&apos;s traffic.</source>
        <translation>用于已有主站的线路。不发送任何内容，数值来自该主站的通信。</translation>
    </message>
    <message>
        <source>Port-powered converters need it on.</source>
        <translation>由端口供电的转换器需要它开启。</translation>
    </message>
    <message>
        <source>A serial port, or HOST:PORT</source>
        <translation>串口，或 HOST:PORT</translation>
    </message>
    <message>
        <source>A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].</source>
        <translation>串口、tcp://HOST:PORT、rfc2217://HOST:PORT 或 modbus-tcp://HOST[:PORT]。</translation>
    </message>
    <message>
        <source>Optional, such as “Feeder 3”</source>
        <translation>可选，例如“3 号馈线”</translation>
    </message>
    <message>
        <source>To know a unit without a serial number again</source>
        <translation>用于再次识别没有序列号的设备</translation>
    </message>
    <message>
        <source>Detect what is there</source>
        <translation>自动识别连接的仪器</translation>
    </message>
    <message>
        <source>Scan addresses…</source>
        <translation>扫描地址…</translation>
    </message>
    <message>
        <source>List the ports again</source>
        <translation>刷新端口列表</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>访问方式</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>It listens first, and then only reads. Given HOST:PORT, it finds out whether that is a device server or a Modbus TCP gateway.</source>
        <translation>先监听，之后只读取。给出 HOST:PORT 时，会查明它是串口服务器还是 Modbus TCP 网关。</translation>
    </message>
    <message>
        <source>Empty for RS-232; 0x for hex</source>
        <translation>RS-232 留空；十六进制加 0x</translation>
    </message>
</context>
<context>
    <name>fb::Connections</name>
    <message>
        <source>These were last used on an earlier day. Connecting starts polling them, and their ports may lead to another plant by now.</source>
        <translation>这些连接上次使用是在更早的日期。连接后即开始轮询，而这些端口现在可能通向另一套设备。</translation>
    </message>
    <message>
        <source>Connect as last time?</source>
        <translation>按上次的方式连接？</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>不再记住</translation>
    </message>
</context>
<context>
    <name>fb::ConsoleDock</name>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
</context>
<context>
    <name>fb::ConsolePanel</name>
    <message>
        <source>Hold the list still</source>
        <translation>冻结列表</translation>
    </message>
    <message>
        <source>Pause polling</source>
        <translation>暂停轮询</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>解析粘贴的报文</translation>
    </message>
    <message>
        <source>Fill the window</source>
        <translation>填满窗口</translation>
    </message>
    <message>
        <source>Make a sequence of what was typed</source>
        <translation>将已输入的内容生成序列</translation>
    </message>
    <message>
        <source>Save as a capture, or for Wireshark</source>
        <translation>保存为报文记录或 Wireshark 文件</translation>
    </message>
    <message>
        <source>Back below the page</source>
        <translation>回到页面下方</translation>
    </message>
</context>
<context>
    <name>fb::DataFileOpener</name>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Day or month first?</source>
        <translation>日在前还是月在前？</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Which monitor?</source>
        <translation>哪台监测仪？</translation>
    </message>
    <message>
        <source>The records are of %1 monitors, which may share their stamps. Open the files again for another.</source>
        <translation>这些记录来自 %1 台监测仪，其时间戳可能相同。要查看另一台，请再次打开这些文件。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>分闸</translation>
    </message>
</context>
<context>
    <name>fb::DataFilePage</name>
    <message>
        <source>Data file</source>
        <translation>数据文件</translation>
    </message>
    <message>
        <source>%1 records, from %2 to %3.</source>
        <translation>%1 条记录，从 %2 到 %3。</translation>
    </message>
</context>
<context>
    <name>fb::DesktopHost</name>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>正在写入 %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>CSV with decimal comma</source>
        <translation>CSV（逗号作小数点）</translation>
    </message>
    <message>
        <source>CSV with decimal point</source>
        <translation>CSV（句点作小数点）</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>报文记录</translation>
    </message>
    <message>
        <source>Profiles and settings reports</source>
        <translation>配置文件和设置报告</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>No job is recording, so there is no record to certify.</source>
        <translation>没有作业在记录，因此没有可出具证书的记录。</translation>
    </message>
</context>
<context>
    <name>fb::Detector</name>
    <message>
        <source>%1 is a device server in Telnet mode, with RFC 2217.</source>
        <translation>%1 是处于 Telnet 模式的串口服务器，支持 RFC 2217。</translation>
    </message>
    <message>
        <source>%1 is a Modbus TCP server.</source>
        <translation>%1 是 Modbus TCP 服务器。</translation>
    </message>
    <message>
        <source>%1 is a device server in raw mode.</source>
        <translation>%1 是处于透传模式的串口服务器。</translation>
    </message>
    <message>
        <source>Something is talking on %1 already: another master, or an instrument that sends unasked. Probes can collide with another master, so disconnect it, or connect with “listen only”.</source>
        <translation>%1 上已有通信：另一主站，或主动发送数据的仪器。探测可能与另一主站冲突，请将其断开，或以“仅监听”方式连接。</translation>
    </message>
    <message>
        <source>Another master is talking on %1 already.</source>
        <translation>%1 上已有另一主站在通信。</translation>
    </message>
    <message>
        <source>Addresses heard: %1.</source>
        <translation>听到的地址：%1。</translation>
    </message>
    <message>
        <source>With “listen only”, Fieldbench shows what it reads, and sends nothing.</source>
        <translation>使用“仅监听”时，Fieldbench 显示它读取的内容，且不发送任何内容。</translation>
    </message>
    <message>
        <source>There is nothing to detect for this type on %1.</source>
        <translation>在 %1 上没有此类型可供检测。</translation>
    </message>
    <message>
        <source>No known instrument was heard, and nothing was sent.</source>
        <translation>未听到已知的仪器，也未发送任何内容。</translation>
    </message>
    <message>
        <source>Nothing answered. Check power and wiring, or scan the addresses.</source>
        <translation>没有应答。请检查电源和接线，或扫描地址。</translation>
    </message>
    <message>
        <source>The server answers, but no known instrument does. Scan the addresses, and check a gateway&apos;s serial side.</source>
        <translation>服务器有应答，但没有已知仪器应答。请扫描地址，若是网关请检查其串口一侧。</translation>
    </message>
    <message>
        <source>Nothing answered on %1. Scan the addresses.</source>
        <translation>%1 上没有应答。请扫描地址。</translation>
    </message>
    <message>
        <source>%1 is a device server in Telnet mode. Under this name, it keeps its own line settings.</source>
        <translation>%1 是 Telnet 模式的串口服务器。使用此名称时，它保持自己的线路参数。</translation>
    </message>
    <message>
        <source>The search has stopped, so as not to disturb that master.</source>
        <translation>搜索已停止，以免干扰该主站。</translation>
    </message>
    <message>
        <source>Nothing answered, but bytes arrived. They may be from a master that asks seldom, or at other line settings. Try “listen only”, or scan the addresses.</source>
        <translation>没有应答，但收到了字节。它们可能来自很少轮询或使用其他线路参数的主站。请尝试“仅监听”或扫描地址。</translation>
    </message>
    <message>
        <source>If the server is no Modbus TCP gateway, it needs tcp://.</source>
        <translation>如果该服务器不是 Modbus TCP 网关，则需要使用 tcp://。</translation>
    </message>
</context>
<context>
    <name>fb::DownloadBar</name>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>What to download</source>
        <translation>下载范围</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>The last hours</source>
        <translation>最近几小时</translation>
    </message>
    <message>
        <source>Since a time</source>
        <translation>从某时刻起</translation>
    </message>
    <message>
        <source>Binary (XMODEM)</source>
        <translation>二进制（XMODEM）</translation>
    </message>
    <message>
        <source>Since my last download (%1)</source>
        <translation>自我上次下载以来（%1）</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>日志不完整。</translation>
    </message>
    <message>
        <source>Entries downloaded: %1.</source>
        <translation>已下载条目：%1。</translation>
    </message>
</context>
<context>
    <name>fb::Driver</name>
    <message>
        <source>The clock is still wrong after it was set.</source>
        <translation>校时后时钟仍不正确。</translation>
    </message>
    <message>
        <source>Set it again.</source>
        <translation>请重新校时。</translation>
    </message>
    <message>
        <source>The clock is set.</source>
        <translation>已校时。</translation>
    </message>
</context>
<context>
    <name>fb::Exchange</name>
    <message>
        <source>The reply on %1 was damaged: bad checksum or broken frame.</source>
        <translation>%1 上的应答已损坏：校验错误或报文不完整。</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable, its earthing and termination.</source>
        <translation>请检查波特率和校验位，再检查电缆、接地和终端电阻。</translation>
    </message>
    <message>
        <source>Check power and wiring, then instrument type, baud rate, parity and address.</source>
        <translation>请检查电源和接线，再检查仪器类型、波特率、校验位和地址。</translation>
    </message>
    <message>
        <source>Other frames arrived instead. Check the address and the instrument type.</source>
        <translation>收到的是其他报文。请检查地址和仪器类型。</translation>
    </message>
    <message>
        <source>Only the adapter&apos;s own echo came back.</source>
        <translation>只收到适配器自身的回显。</translation>
    </message>
    <message>
        <source>No reply on %1 within %2 ms.</source>
        <translation>%1 在 %2 ms 内无应答。</translation>
    </message>
    <message>
        <source>Another master on %1 asked the same instrument, so the reply was not used.</source>
        <translation>%1 上的另一主站询问了同一台仪器，因此未采用该应答。</translation>
    </message>
    <message>
        <source>Replies have come only after %1 ms. Lengthen the time-out.</source>
        <translation>应答在 %1 ms 之后才到达。请加长超时时间。</translation>
    </message>
    <message>
        <source>Disconnect or stop the other master, or connect with “listen only”.</source>
        <translation>请断开或停止另一主站，或以“仅监听”方式连接。</translation>
    </message>
</context>
<context>
    <name>fb::FileOpener</name>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 未连接。</translation>
    </message>
    <message>
        <source>Connect it, and try again.</source>
        <translation>请连接后重试。</translation>
    </message>
    <message>
        <source>A sequence needs an instrument to send to.</source>
        <translation>序列需要一台可向其发送的仪器。</translation>
    </message>
    <message>
        <source>Select or connect it, and open the file again.</source>
        <translation>请选择或连接仪器，然后重新打开文件。</translation>
    </message>
</context>
<context>
    <name>fb::Finding</name>
    <message>
        <source>Note</source>
        <translation>提示</translation>
    </message>
</context>
<context>
    <name>fb::FindingStrip</name>
    <message>
        <source>Check-up</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>检查未发现问题。</translation>
    </message>
    <message>
        <source>All findings are accepted.</source>
        <translation>所有发现的问题均已接受。</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>发现：%1</translation>
    </message>
</context>
<context>
    <name>fb::FinishPage</name>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Finish the visit</source>
        <translation>结束本次作业</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Checking every unit once more…</source>
        <translation>正在再次检查每台设备…</translation>
    </message>
    <message>
        <source>Could not be checked again: %1.</source>
        <translation>无法重新检查：%1。</translation>
    </message>
    <message>
        <source>Open points: %1. Mend each, or accept it with a remark. The report&apos;s first page lists the findings that remain.</source>
        <translation>未决事项：%1。请逐项处理，或填写说明后接受。报告首页会列出遗留的问题。</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>没有未决事项。</translation>
    </message>
    <message>
        <source>All that is open has been accepted.</source>
        <translation>所有未决事项均已接受。</translation>
    </message>
    <message>
        <source>Report anyway…</source>
        <translation>仍然生成报告…</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>仍然退出</translation>
    </message>
    <message>
        <source>Open points: %1</source>
        <translation>未决事项：%1</translation>
    </message>
</context>
<context>
    <name>fb::FirstContact</name>
    <message>
        <source>First contact</source>
        <translation>首次联机检查</translation>
    </message>
    <message>
        <source>Asks the unit every question in its manual, and lists what it lacks and where it differs from what Fieldbench assumes. It only reads. The result and the frames make one file, to send to Fieldbench&apos;s makers.</source>
        <translation>向仪器发出其手册中的每一项查询，列出它缺少的内容以及与 Fieldbench 假设不符之处。只读取，不写入。结果和报文合成一个文件，可发送给 Fieldbench 的开发者。</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>身份</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>实时值</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>状况</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>The adapter echoes.</source>
        <translation>适配器有回显。</translation>
    </message>
    <message>
        <source>Another master is talking.</source>
        <translation>另一主站正在通信。</translation>
    </message>
    <message>
        <source>As assumed: %1. Lacking: %2. Different: %3.</source>
        <translation>符合假设：%1。缺少：%2。不同：%3。</translation>
    </message>
    <message>
        <source>Its date is not valid.</source>
        <translation>其日期无效。</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>慢 %1</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>快 %1</translation>
    </message>
    <message>
        <source>As assumed</source>
        <translation>与假定一致</translation>
    </message>
    <message>
        <source>Lacking</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>不同</translation>
    </message>
</context>
<context>
    <name>fb::FrameBrowser</name>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Search the frames</source>
        <translation>搜索报文</translation>
    </message>
    <message>
        <source>Hide polling</source>
        <translation>隐藏轮询</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>仅错误</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Show as hex</source>
        <translation>以十六进制显示</translation>
    </message>
    <message>
        <source>Copy the selected frames, or all</source>
        <translation>复制所选报文或全部报文</translation>
    </message>
    <message>
        <source>What you sent, and its replies</source>
        <translation>您发送的报文及其应答</translation>
    </message>
    <message>
        <source>Only the frames of this address</source>
        <translation>仅显示此地址的报文</translation>
    </message>
    <message>
        <source>All addresses</source>
        <translation>全部地址</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
</context>
<context>
    <name>fb::FrameDetail</name>
    <message>
        <source>Bytes of the selected frame</source>
        <translation>所选报文的字节</translation>
    </message>
    <message>
        <source>Fields of the selected frame</source>
        <translation>所选报文的字段</translation>
    </message>
    <message>
        <source>Close the details</source>
        <translation>关闭详情</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Checksum expected</source>
        <translation>应有校验和</translation>
    </message>
    <message>
        <source>Checksum received</source>
        <translation>收到的校验和</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>应答时间</translation>
    </message>
</context>
<context>
    <name>fb::FrameModel</name>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>Unasked</source>
        <translation>主动上报</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>干扰</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>主站</translation>
    </message>
</context>
<context>
    <name>fb::Gate</name>
    <message>
        <source>This has not been confirmed, so nothing was sent.</source>
        <translation>此操作未经确认，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>Not sent: since this was confirmed, the instrument was away or has restarted, so it may be another one.</source>
        <translation>未发送：确认之后仪器曾离线或重启，可能已换成另一台。</translation>
    </message>
    <message>
        <source>Check which one is connected, and confirm again.</source>
        <translation>请核实所连接的仪器，然后重新确认。</translation>
    </message>
    <message>
        <source>Not sent: since this was confirmed, the work on this instrument was stopped.</source>
        <translation>未发送：确认之后，该仪器上的操作已被停止。</translation>
    </message>
    <message>
        <source>Confirm again if you still want it.</source>
        <translation>如仍需执行，请重新确认。</translation>
    </message>
    <message>
        <source>This is for service staff only, so nothing was sent.</source>
        <translation>此操作仅限维修人员，因此未发送任何内容。</translation>
    </message>
</context>
<context>
    <name>fb::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>fb::HistoryTab</name>
    <message>
        <source>Give it a tag…</source>
        <translation>指定位号…</translation>
    </message>
    <message>
        <source>Checks that are due</source>
        <translation>到期的检查</translation>
    </message>
    <message>
        <source>Since the last visit</source>
        <translation>自上次作业以来</translation>
    </message>
    <message>
        <source>It has no serial number. With a tag, it is known again at the next visit.</source>
        <translation>它没有序列号。指定位号后，下次作业时即可再次识别。</translation>
    </message>
    <message>
        <source>Its earlier visits have not been read yet.</source>
        <translation>尚未读取其以往的作业。</translation>
    </message>
    <message>
        <source>No job in the folder has an earlier visit to this unit.</source>
        <translation>文件夹中没有针对此设备的以往作业。</translation>
    </message>
    <message>
        <source>The last visit was %1.</source>
        <translation>上次作业时间：%1。</translation>
    </message>
    <message>
        <source>Found changed: %1.</source>
        <translation>发现已被更改：%1。</translation>
    </message>
    <message>
        <source>The settings that it recorded were found as they were left.</source>
        <translation>当时记录的设置与离开时一致。</translation>
    </message>
    <message>
        <source>New in its log: %1 %2.</source>
        <translation>日志中的新条目：%1，%2。</translation>
    </message>
    <message>
        <source>Jobs that could not be read: %1.</source>
        <translation>无法读取的作业：%1。</translation>
    </message>
    <message>
        <source>none is on record</source>
        <translation>没有记录</translation>
    </message>
    <message>
        <source>due since %1</source>
        <translation>自 %1 起到期</translation>
    </message>
    <message>
        <source>next by %1</source>
        <translation>下次不晚于 %1</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Found changed</source>
        <translation>发现已被更改</translation>
    </message>
    <message>
        <source>Changed in the visit</source>
        <translation>作业中的更改</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Earlier visits</source>
        <translation>以往的作业</translation>
    </message>
</context>
<context>
    <name>fb::Instrument</name>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>检查事项</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>%1, serial number %2, on %3</source>
        <translation>%1，序列号 %2，位于 %3</translation>
    </message>
    <message>
        <source>Dropped, since the connection was made read-only.</source>
        <translation>连接已设为只读，故已丢弃。</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>已重新连接。</translation>
    </message>
    <message>
        <source>Dropped: the line was lost or a stop was sent in the meantime.</source>
        <translation>已丢弃：其间线路中断或已发送停止命令。</translation>
    </message>
    <message>
        <source>The device server does not follow. Set it to the new line settings afterwards.</source>
        <translation>串口服务器不会随之更改。请随后将其设为新的通信参数。</translation>
    </message>
    <message>
        <source>The other instruments on this bus keep their line settings. Change them too.</source>
        <translation>总线上其他仪器的通信参数不变，请一并修改。</translation>
    </message>
    <message>
        <source>The line was lost or a stop was sent since the review, so nothing was written.</source>
        <translation>检查之后线路中断或已发送停止命令，因此未写入。</translation>
    </message>
    <message>
        <source>Review the changes again.</source>
        <translation>请重新检查更改。</translation>
    </message>
    <message>
        <source>Dropped, since “%1” went ahead of it.</source>
        <translation>“%1”已优先执行，故已丢弃。</translation>
    </message>
    <message>
        <source>%1 has no log “%2”.</source>
        <translation>%1 没有“%2”日志。</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>现有：%1。</translation>
    </message>
    <message>
        <source>“%1” is not implemented, so nothing was sent.</source>
        <translation>“%1”尚未实现，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>Outcome unknown: it may have gone to another unit.</source>
        <translation>结果未知：命令可能发给了另一台仪器。</translation>
    </message>
    <message>
        <source>Check both.</source>
        <translation>请检查这两台仪器。</translation>
    </message>
</context>
<context>
    <name>fb::InstrumentPage</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>禁止一切写入。</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>模拟器</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>序列号 %1</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>固件 %1</translation>
    </message>
    <message>
        <source>data is current</source>
        <translation>数据为最新</translation>
    </message>
    <message>
        <source>data is %1 old</source>
        <translation>数据为 %1 前</translation>
    </message>
    <message>
        <source>Accept this instrument</source>
        <translation>接受此仪器</translation>
    </message>
    <message>
        <source>Edit the connection…</source>
        <translation>编辑连接…</translation>
    </message>
    <message>
        <source>Polling is paused</source>
        <translation>轮询已暂停</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>No valid reply</source>
        <translation>无有效应答</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>New fault</source>
        <translation>新故障</translation>
    </message>
    <message>
        <source>Tag and name</source>
        <translation>位号和名称</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Staged, but not written: %1.</source>
        <translation>已暂存但未写入：%1。</translation>
    </message>
    <message>
        <source>They are lost when Fieldbench ends.</source>
        <translation>Fieldbench 退出后这些更改将丢失。</translation>
    </message>
    <message>
        <source>Review and apply…</source>
        <translation>检查并应用…</translation>
    </message>
    <message>
        <source>clock: %1</source>
        <translation>时钟：%1</translation>
    </message>
    <message>
        <source>No serial number: give it a tag…</source>
        <translation>没有序列号：请指定位号…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>运行中：%1</translation>
    </message>
    <message>
        <source>LISTENING ONLY</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Nothing is sent. Values come from another master&apos;s traffic.</source>
        <translation>不发送任何内容。数值来自另一主站的通信。</translation>
    </message>
    <message>
        <source>Waiting for another master to ask it…</source>
        <translation>正在等待另一主站向它发出请求…</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>正在监听</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>未听到</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>触发器</translation>
    </message>
    <message>
        <source>Go to the console</source>
        <translation>转到控制台</translation>
    </message>
    <message>
        <source>triggers armed: %1</source>
        <translation>已启用触发器：%1</translation>
    </message>
    <message>
        <source>The steps on the Sequences tab are not saved under a name.</source>
        <translation>“序列”页中的步骤尚未命名保存。</translation>
    </message>
</context>
<context>
    <name>fb::JobControls</name>
    <message>
        <source>Site and engineer…</source>
        <translation>现场和工程师…</translation>
    </message>
    <message>
        <source>Show the record</source>
        <translation>查看记录</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Start a new job</source>
        <translation>开始新作业</translation>
    </message>
    <message>
        <source>Folder for new jobs…</source>
        <translation>新作业的文件夹…</translation>
    </message>
    <message>
        <source>Not recording to %1</source>
        <translation>未记录到 %1</translation>
    </message>
    <message>
        <source>Recording to %1</source>
        <translation>正在记录到 %1</translation>
    </message>
    <message>
        <source>Record elsewhere…</source>
        <translation>记录到别处…</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 至 500 个字符</translation>
    </message>
    <message>
        <source>Site and engineer</source>
        <translation>现场和工程师</translation>
    </message>
    <message>
        <source>Instruments are recorded into this job from now on.</source>
        <translation>此后仪器数据将记入此作业。</translation>
    </message>
    <message>
        <source>What has not been written is lost. “Record elsewhere…” keeps it.</source>
        <translation>尚未写入的内容将丢失。选择“记录到别处…”可以保留。</translation>
    </message>
    <message>
        <source>End the job without its record?</source>
        <translation>不保留记录就结束作业？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>The new file would hold only what has not been written yet. The old file is left as it is.</source>
        <translation>新文件将只包含尚未写入的内容。旧文件保持不变。</translation>
    </message>
    <message>
        <source>Go on without the earlier part?</source>
        <translation>不带之前的部分继续？</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>不带该部分继续</translation>
    </message>
    <message>
        <source>Finish the visit</source>
        <translation>结束本次作业</translation>
    </message>
    <message>
        <source>“%1” was started today. At the same site, go on with it, so that the visit has one record and one report.</source>
        <translation>“%1”是今天开始的。如果仍在同一现场，请继续该作业，使本次作业只有一份记录和一份报告。</translation>
    </message>
    <message>
        <source>Continue today&apos;s job?</source>
        <translation>继续今天的作业？</translation>
    </message>
    <message>
        <source>Continue it</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>fb::JobFile</name>
    <message>
        <source>This is not a Fieldbench job file.</source>
        <translation>这不是 Fieldbench 作业文件。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>您没有读取该文件的权限。</translation>
    </message>
    <message>
        <source>This job was copied while it was recording, or after a crash, and its log “%1” is missing. The end of the record may be missing with it.</source>
        <translation>此作业是在记录期间或崩溃之后复制的，缺少其日志文件“%1”。记录的末尾部分可能随之缺失。</translation>
    </message>
    <message>
        <source>The job file is damaged: %1</source>
        <translation>作业文件已损坏：%1</translation>
    </message>
    <message>
        <source>The job file cannot be read: %1</source>
        <translation>无法读取作业文件：%1</translation>
    </message>
    <message>
        <source>That is the job file itself.</source>
        <translation>这就是作业文件本身。</translation>
    </message>
    <message>
        <source>This job is recording, so it was not replaced.</source>
        <translation>此作业正在记录，因此未被替换。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请选择其他名称。</translation>
    </message>
</context>
<context>
    <name>fb::JobPage</name>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Continue this job</source>
        <translation>继续此作业</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调整前</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>已更改</translation>
    </message>
    <message>
        <source>Stage the old value</source>
        <translation>暂存原值</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>证书…</translation>
    </message>
    <message>
        <source>Frames for Wireshark</source>
        <translation>供 Wireshark 使用的报文</translation>
    </message>
</context>
<context>
    <name>fb::JobRecorder</name>
    <message>
        <source>Demo data and real data are never kept in one job.</source>
        <translation>演示数据与真实数据不会存入同一作业。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The file exists. Choose a new name.</source>
        <translation>文件已存在。请另取名称。</translation>
    </message>
</context>
<context>
    <name>fb::JobStore</name>
    <message>
        <source>The job cannot be written to %1: %2</source>
        <translation>无法将作业写入 %1：%2</translation>
    </message>
    <message>
        <source>Work goes on, and is written once there is room and permission.</source>
        <translation>可继续工作，待有空间和权限后即会写入。</translation>
    </message>
    <message>
        <source>The file has been moved or deleted.</source>
        <translation>文件已被移动或删除。</translation>
    </message>
    <message>
        <source>The job file %1 was moved, deleted or replaced while it was recording. Nothing is lost: the whole job has been written again, and goes on in %2.</source>
        <translation>作业文件 %1 在记录期间被移动、删除或替换。数据没有丢失：整个作业已重新写入，并继续记录到 %2。</translation>
    </message>
    <message>
        <source>Another program is recording into %1 too. Both records are kept, mixed in that one job.</source>
        <translation>另一个程序也在向 %1 记录。两份记录都会保留，混合在同一作业中。</translation>
    </message>
    <message>
        <source>What has been recorded so far cannot be taken along.</source>
        <translation>无法转移此前已记录的内容。</translation>
    </message>
</context>
<context>
    <name>fb::LazyTabs</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>fb::LeaveTaking</name>
    <message>
        <source>Discard the staged edits?</source>
        <translation>放弃已暂存的修改？</translation>
    </message>
    <message>
        <source>Staged, not yet written: %1</source>
        <translation>已暂存，尚未写入：%1</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>End “%1”?</source>
        <translation>结束“%1”？</translation>
    </message>
    <message>
        <source>It is still running. Ending it puts back what it has switched on, and records how far it got.</source>
        <translation>它仍在运行。结束时会恢复它所开启的内容，并记录已完成的进度。</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>That cannot be changed from here now.</source>
        <translation>目前无法从这里更改。</translation>
    </message>
    <message>
        <source>Leave it so</source>
        <translation>保持现状</translation>
    </message>
</context>
<context>
    <name>fb::LineTab</name>
    <message>
        <source>This instrument</source>
        <translation>本仪器</translation>
    </message>
    <message>
        <source>Whole port</source>
        <translation>整个端口</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Time-outs</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Bad checksums</source>
        <translation>校验错误</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Run the line test</source>
        <translation>运行线路测试</translation>
    </message>
    <message>
        <source>Line test</source>
        <translation>线路测试</translation>
    </message>
    <message>
        <source>It only reads. The diagnosis starts afresh with each test.</source>
        <translation>测试只读取数据。每次测试都会重新诊断。</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Reply times</source>
        <translation>应答时间</translation>
    </message>
</context>
<context>
    <name>fb::Link</name>
    <message>
        <source>The line on %1 never falls silent, so nothing was sent.</source>
        <translation>%1 的线路始终繁忙，因此未发送。</translation>
    </message>
    <message>
        <source>Check the baud rate, the wiring and the RS-485 bias.</source>
        <translation>请检查波特率、接线和 RS-485 偏置。</translation>
    </message>
    <message>
        <source>The reply on %1 does not end.</source>
        <translation>%1 上的应答没有结束。</translation>
    </message>
    <message>
        <source>Restart the instrument.</source>
        <translation>请重启仪器。</translation>
    </message>
    <message>
        <source>%1 is open for listening only, so nothing was sent.</source>
        <translation>%1 仅为监听而打开，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>The instrument may still be sending a report, or another master is talking. Wait, disconnect the other master, or connect with “listen only”.</source>
        <translation>仪器可能仍在发送报告，或另一主站正在通信。请等待、断开另一主站，或以“仅监听”方式连接。</translation>
    </message>
    <message>
        <source>The connection to %1 had to be renewed.</source>
        <translation>与 %1 的连接不得不重新建立。</translation>
    </message>
</context>
<context>
    <name>fb::ListeningDriver</name>
    <message>
        <source>Its serial number is %1.</source>
        <translation>其序列号为 %1。</translation>
    </message>
    <message>
        <source>Another instrument answers than before.</source>
        <translation>应答的仪器与之前不同。</translation>
    </message>
    <message>
        <source>It answers the other master, which has read none of its live values in %1 s.</source>
        <translation>它在应答另一主站，但该主站在 %1 s 内未读取任何实时值。</translation>
    </message>
    <message>
        <source>Another master asks on %1, but no sound reply is heard.</source>
        <translation>另一主站在 %1 上发出请求，但未听到完好的应答。</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power, and that the adapter hears both directions.</source>
        <translation>请检查仪器电源，并确认适配器能听到两个方向。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Nobody has asked the instrument on %1 in %2 s.</source>
        <translation>%2 s 内没有主站向 %1 上的仪器发出请求。</translation>
    </message>
    <message>
        <source>Check the address. Heard: %1.</source>
        <translation>请检查地址。听到的有：%1。</translation>
    </message>
    <message>
        <source>Bytes arrive on %1, but no exchange with this kind of instrument.</source>
        <translation>%1 上有字节到达，但没有与此类仪器的通信。</translation>
    </message>
    <message>
        <source>Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.</source>
        <translation>请检查仪器类型、波特率、校验位以及 A、B 线。“自动识别”可通过监听找出它们。</translation>
    </message>
    <message>
        <source>Nothing has been heard on %1 in %2 s.</source>
        <translation>%2 s 内在 %1 上未听到任何内容。</translation>
    </message>
    <message>
        <source>Check that the other master is running, and the wiring. For one that asks less often, lengthen the time-out.</source>
        <translation>请检查另一主站是否在运行，并检查接线。如果它请求的间隔更长，请加大超时。</translation>
    </message>
    <message>
        <source>It refuses the other master&apos;s requests: %1</source>
        <translation>它拒绝另一主站的请求：%1</translation>
    </message>
    <message>
        <source>The console shows what it reads.</source>
        <translation>控制台会显示它读取的内容。</translation>
    </message>
</context>
<context>
    <name>fb::LiveTab</name>
    <message>
        <source>Pin a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 至 500 个字符</translation>
    </message>
</context>
<context>
    <name>fb::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Jobs, profiles, captures and data</source>
        <translation>作业、配置文件、报文记录和数据</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>最近的作业</translation>
    </message>
    <message>
        <source>Close or disconnect</source>
        <translation>关闭或断开</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <translation>仪器(&amp;I)</translation>
    </message>
    <message>
        <source>Add instrument</source>
        <translation>添加仪器</translation>
    </message>
    <message>
        <source>Try the simulated ones</source>
        <translation>试用模拟仪器</translation>
    </message>
    <message>
        <source>Edit the connection…</source>
        <translation>编辑连接…</translation>
    </message>
    <message>
        <source>Save its settings as a profile…</source>
        <translation>将设置存为配置文件…</translation>
    </message>
    <message>
        <source>Compare or apply a profile…</source>
        <translation>比较或应用配置文件…</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>&amp;Job</source>
        <translation>作业(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Next instrument</source>
        <translation>下一台仪器</translation>
    </message>
    <message>
        <source>Previous instrument</source>
        <translation>上一台仪器</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The language changes when Fieldbench is next started.</source>
        <translation>语言将在下次启动 Fieldbench 时切换。</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>About Fieldbench</source>
        <translation>关于 Fieldbench</translation>
    </message>
    <message>
        <source>Fieldbench %1, with Qt %2. Free software under the GNU GPL, version 3. Icons by Lucide.</source>
        <translation>Fieldbench %1，使用 Qt %2。依据 GNU GPL 第 3 版发布的自由软件。图标来自 Lucide。中文由语言模型翻译。</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>解析粘贴的报文</translation>
    </message>
    <message>
        <source>First contact with this unit</source>
        <translation>对此仪器做首次联机检查</translation>
    </message>
    <message>
        <source>Open a folder of data files…</source>
        <translation>打开数据文件夹…</translation>
    </message>
    <message>
        <source>Console in the whole window</source>
        <translation>控制台占满窗口</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>保存支持包…</translation>
    </message>
</context>
<context>
    <name>fb::MeasuredPoints</name>
    <message>
        <source>Average over</source>
        <translation>平均时长</translation>
    </message>
    <message>
        <source>Longest wait for a steady reading</source>
        <translation>等待读数稳定的最长时间</translation>
    </message>
    <message>
        <source>%1, as left</source>
        <translation>%1（调整后）</translation>
    </message>
    <message>
        <source>%1: %2. Waiting for a steady reading.</source>
        <translation>%1：%2。正在等待读数稳定。</translation>
    </message>
    <message>
        <source>The reading did not become steady: it still moved by %1.</source>
        <translation>读数未稳定：仍变动 %1。</translation>
    </message>
</context>
<context>
    <name>fb::ModemLines</name>
    <message>
        <source>Modem lines</source>
        <translation>控制信号线</translation>
    </message>
    <message>
        <source>Send a break</source>
        <translation>发送中断信号</translation>
    </message>
    <message>
        <source>For the whole port. Port-powered converters need it on.</source>
        <translation>作用于整个端口。由端口供电的转换器需要它开启。</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 开</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 关</translation>
    </message>
    <message>
        <source>This port does not tell its modem lines.</source>
        <translation>此端口不报告其控制信号线。</translation>
    </message>
    <message>
        <source>Send a break?</source>
        <translation>发送中断信号？</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>A break of 250 ms was sent.</source>
        <translation>已发送 250 ms 的中断信号。</translation>
    </message>
</context>
<context>
    <name>fb::Monitor</name>
    <message>
        <source>No recent reading</source>
        <translation>没有最新读数</translation>
    </message>
    <message>
        <source>Polling is paused</source>
        <translation>轮询已暂停</translation>
    </message>
    <message>
        <source>A different instrument answers: %1 instead of %2.</source>
        <translation>应答的是另一台仪器：%1，而非 %2。</translation>
    </message>
    <message>
        <source>Connect the first one again, or accept this one.</source>
        <translation>请重新接上原仪器，或接受这一台。</translation>
    </message>
    <message>
        <source>The computer slept, or its clock was changed.</source>
        <translation>计算机曾休眠，或其时钟被更改。</translation>
    </message>
    <message>
        <source>Reconnecting.</source>
        <translation>正在重新连接。</translation>
    </message>
    <message>
        <source>No valid reply</source>
        <translation>无有效应答</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Another instrument answers than before.</source>
        <translation>应答的仪器与之前不同。</translation>
    </message>
    <message>
        <source>It answers only after %1 ms, so the time-out is now %2 ms.</source>
        <translation>它在 %1 ms 后才应答，因此超时时间现为 %2 ms。</translation>
    </message>
</context>
<context>
    <name>fb::OverviewPage</name>
    <message>
        <source>Instruments</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>发现的问题</translation>
    </message>
    <message>
        <source>Last fault</source>
        <translation>最近故障</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>A double click, or Enter, leads to a unit&apos;s check-up.</source>
        <translation>双击或按回车键可转到该设备的检查页。</translation>
    </message>
    <message>
        <source>To look at: %1 of %2</source>
        <translation>需关注：%1 / %2</translation>
    </message>
    <message>
        <source>Instruments: %1</source>
        <translation>仪器：%1</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Settings side by side</source>
        <translation>设置对照</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
</context>
<context>
    <name>fb::Panel</name>
    <message>
        <source>Download it first</source>
        <translation>先下载</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>正在下载</translation>
    </message>
    <message>
        <source>The download is incomplete, so nothing was cleared.</source>
        <translation>下载不完整，因此未清除。</translation>
    </message>
    <message>
        <source>Entries downloaded: %1.</source>
        <translation>已下载条目：%1。</translation>
    </message>
</context>
<context>
    <name>fb::PasteDecoder</name>
    <message>
        <source>Frames to decode</source>
        <translation>待解析的报文</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>自动识别协议</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>解析粘贴的报文</translation>
    </message>
    <message>
        <source>Paste a log, a dump or a whole e-mail. The frames in it are found. Nothing is sent.</source>
        <translation>粘贴日志、转储或整封邮件，即可找出其中的报文。不会发送任何内容。</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>%1. Frames: %2. Damaged: %3.</source>
        <translation>%1。报文：%2。损坏：%3。</translation>
    </message>
</context>
<context>
    <name>fb::PlanRunner</name>
    <message>
        <source>%1 has changed to %2 since it was reviewed, so nothing was written.</source>
        <translation>检查之后 %1 已变为 %2，因此未写入。</translation>
    </message>
    <message>
        <source>Review the changes again.</source>
        <translation>请重新检查更改。</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>正在写入 %1</translation>
    </message>
    <message>
        <source>Outcome unknown: %1 was sent, but could not be read back.</source>
        <translation>结果未知：%1 已发送，但无法回读。</translation>
    </message>
    <message>
        <source>Read the settings again when the instrument answers.</source>
        <translation>请在仪器应答后重新读取设置。</translation>
    </message>
    <message>
        <source>%1 did not change.</source>
        <translation>%1 未改变。</translation>
    </message>
    <message>
        <source>%1 reads %2 after %3 was written.</source>
        <translation>写入 %3 后，%1 读数为 %2。</translation>
    </message>
    <message>
        <source>The instrument did not keep the value.</source>
        <translation>仪器未保留该值。</translation>
    </message>
    <message>
        <source>Address %1 is in use on this bus, so nothing was written.</source>
        <translation>地址 %1 在此总线上已被占用，因此未写入。</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>请选择空闲地址。</translation>
    </message>
    <message>
        <source>Stored, but it still answers on %1. It may change over at its next restart.</source>
        <translation>已保存，但仍以 %1 应答。可能在下次重启后生效。</translation>
    </message>
    <message>
        <source>Set the device server to %1.</source>
        <translation>请将串口服务器设为 %1。</translation>
    </message>
    <message>
        <source>It answers neither on %1 nor on %2. Use Detect to find it.</source>
        <translation>在 %1 和 %2 上均无应答。请用“自动识别”查找。</translation>
    </message>
    <message>
        <source>It still answers on %1.</source>
        <translation>仍以 %1 应答。</translation>
    </message>
    <message>
        <source>%1 reads %2 instead of %3.</source>
        <translation>%1 读数为 %2，而非 %3。</translation>
    </message>
    <message>
        <source>Followed another change.</source>
        <translation>随其他更改而变。</translation>
    </message>
    <message>
        <source>The instrument keeps %1 as %2.</source>
        <translation>仪器将 %1 保存为 %2。</translation>
    </message>
    <message>
        <source>%1 was last set to %2.</source>
        <translation>%1 最后一次被设为 %2。</translation>
    </message>
    <message>
        <source>%1 was sent, and then interrupted. It reads %2 now.</source>
        <translation>%1 已发送，随后被中断。当前读数为 %2。</translation>
    </message>
    <message>
        <source>The instrument did not acknowledge the write.</source>
        <translation>仪器未确认此次写入。</translation>
    </message>
    <message>
        <source>These may have moved along with the others, and could not be read: %1.</source>
        <translation>以下设置可能已随其他设置改变，且无法读取：%1。</translation>
    </message>
</context>
<context>
    <name>fb::Procedure</name>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>“%1” is running on %2.</source>
        <translation>“%1”正在 %2 上运行。</translation>
    </message>
    <message>
        <source>End that first.</source>
        <translation>请先将其结束。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>写入仪器</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Where it comes from</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Entered by the engineer, in place of %1</source>
        <translation>由工程师输入，代替 %1</translation>
    </message>
    <message>
        <source>It had not ended when this was recorded.</source>
        <translation>记录此内容时测试尚未结束。</translation>
    </message>
    <message>
        <source>The connection to %1 only listens, so nothing was sent.</source>
        <translation>与 %1 的连接仅监听，因此未发送任何内容。</translation>
    </message>
</context>
<context>
    <name>fb::ProcedureView</name>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>The results show here.</source>
        <translation>结果将显示在此处。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Save with the frames…</source>
        <translation>连同报文保存…</translation>
    </message>
    <message>
        <source>It has not been identified, so nothing more can be asked. The frames show how it answers.</source>
        <translation>尚未识别该设备，因此无法继续询问。帧记录显示了它的应答方式。</translation>
    </message>
    <message>
        <source>“%1” is still running, and is not in the record yet.</source>
        <translation>“%1”仍在运行，尚未记入记录。</translation>
    </message>
    <message>
        <source>Figures were typed into “%1”, but it was not run.</source>
        <translation>已在“%1”中输入数值，但未运行。</translation>
    </message>
    <message>
        <source>Quitting ends it, puts back what it has switched on, and records how far it got.</source>
        <translation>退出将结束它，恢复它所开启的内容，并记录其进度。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>证书…</translation>
    </message>
</context>
<context>
    <name>fb::ProfilePage</name>
    <message>
        <source>Profile</source>
        <translation>配置文件</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>对比值</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Ticked settings are applied where they differ. Those that belong to one unit start unticked.</source>
        <translation>勾选且有差异的设置会被应用。单机专属的设置默认不勾选。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>belongs to one unit</source>
        <translation>单机专属</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Save the profile?</source>
        <translation>保存配置文件？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>A profile or a report…</source>
        <translation>配置文件或报告…</translation>
    </message>
</context>
<context>
    <name>fb::ProfileRollout</name>
    <message>
        <source>No instrument of this type is connected.</source>
        <translation>没有连接此类型的仪器。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Apply to which instruments?</source>
        <translation>应用到哪些仪器？</translation>
    </message>
    <message>
        <source>Try the rest again…</source>
        <translation>重试其余仪器…</translation>
    </message>
    <message>
        <source>Put back what was half written…</source>
        <translation>恢复只写入一部分的仪器…</translation>
    </message>
    <message>
        <source>End “%1”?</source>
        <translation>结束“%1”？</translation>
    </message>
    <message>
        <source>It is still running. The instruments that it has not reached keep their values.</source>
        <translation>它仍在运行。尚未处理到的仪器保持原值。</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>结束</translation>
    </message>
</context>
<context>
    <name>fb::QuestionBox</name>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>The instrument reads %1 now.</source>
        <translation>仪器当前读数为 %1。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
</context>
<context>
    <name>fb::Repertoire</name>
    <message>
        <source>The instrument answers, but gives no usable reply to “%1”.</source>
        <translation>仪器有应答，但对“%1”没有给出可用的应答。</translation>
    </message>
</context>
<context>
    <name>fb::Replay</name>
    <message>
        <source>This request was never recorded, so it gets no answer: %1</source>
        <translation>此请求没有记录，因此无应答：%1</translation>
    </message>
    <message>
        <source>The recorded answers to %1 have run out. The last is repeated.</source>
        <translation>%1 的已记录应答已用完，将重复最后一条。</translation>
    </message>
</context>
<context>
    <name>fb::ReplayBar</name>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Skip the gap</source>
        <translation>跳过空白段</translation>
    </message>
    <message>
        <source>Position in the recording</source>
        <translation>记录中的位置</translation>
    </message>
    <message>
        <source>Time in the recording</source>
        <translation>记录中的时间</translation>
    </message>
    <message>
        <source>State of the replay</source>
        <translation>回放状态</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>The recording has ended. Its last answers are repeated.</source>
        <translation>记录已结束，正在重复最后的应答。</translation>
    </message>
    <message>
        <source>No polling was kept of this time. The last answers before it are repeated.</source>
        <translation>这段时间的轮询未被保留，正在重复此前最后的应答。</translation>
    </message>
    <message>
        <source>The recording does not name its time zone, so clock errors assume that of this computer.</source>
        <translation>记录未注明时区，因此时钟偏差按本机时区计算。</translation>
    </message>
    <message>
        <source>A replay: nothing reaches a real instrument.</source>
        <translation>这是回放：不会有任何内容到达真实仪器。</translation>
    </message>
    <message>
        <source>Times are shown in this computer&apos;s zone. On site it was %1.</source>
        <translation>时间按本机时区显示。现场时间为 %1。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>This unit is in the recording only from %1.</source>
        <translation>此仪器自 %1 起才出现在记录中。</translation>
    </message>
</context>
<context>
    <name>fb::ReplaySession</name>
    <message>
        <source>Replay of %1</source>
        <translation>%1 的回放</translation>
    </message>
</context>
<context>
    <name>fb::ReportDialog</name>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>章节</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>不用徽标</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Name and address</source>
        <translation>名称和地址</translation>
    </message>
    <message>
        <source>The job keeps them. Double-click to edit a caption.</source>
        <translation>照片保存在作业中。双击可编辑说明。</translation>
    </message>
    <message>
        <source>Only a running job keeps new photos.</source>
        <translation>只有正在进行的作业才会保存新照片。</translation>
    </message>
    <message>
        <source>Logo…</source>
        <translation>徽标…</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>This photo is part of the job. Continue the job to remove it.</source>
        <translation>此照片属于该作业。请继续该作业后再移除。</translation>
    </message>
    <message>
        <source>Laying it out…</source>
        <translation>正在排版…</translation>
    </message>
    <message>
        <source>Tick at least one instrument.</source>
        <translation>请至少勾选一台仪器。</translation>
    </message>
    <message>
        <source>Pages shown: %1</source>
        <translation>显示页数：%1</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>A certificate for each test</source>
        <translation>每项测试一份证书</translation>
    </message>
</context>
<context>
    <name>fb::ResultView</name>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
</context>
<context>
    <name>fb::ReviewDialog</name>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>写入仪器</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Review changes</source>
        <translation>检查更改</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The instrument has these values already.</source>
        <translation>仪器中已是这些值。</translation>
    </message>
    <message>
        <source>Follows the other changes</source>
        <translation>随其他更改而变</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>正在写入</translation>
    </message>
    <message>
        <source>Everything was written, read back and verified.</source>
        <translation>已全部写入、回读并验证。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>I am service staff, and follow the maker&apos;s procedure</source>
        <translation>我是维修人员，并遵循制造商的规程</translation>
    </message>
    <message>
        <source>Service settings</source>
        <translation>维修设置</translation>
    </message>
</context>
<context>
    <name>fb::Rfc2217Transport</name>
    <message>
        <source>The device server %1 runs at %2 baud, and does not take %3.</source>
        <translation>串口服务器 %1 以 %2 波特运行，不接受 %3。</translation>
    </message>
    <message>
        <source>Choose that baud rate, or let the server&apos;s line settings be changed.</source>
        <translation>请选择该波特率，或允许更改服务器的线路参数。</translation>
    </message>
    <message>
        <source>%1 is in Telnet mode, but does not take line settings by RFC 2217.</source>
        <translation>%1 处于 Telnet 模式，但不接受 RFC 2217 的线路参数。</translation>
    </message>
    <message>
        <source>Switch RFC 2217 on in the device server, or connect to %1.</source>
        <translation>请在串口服务器中开启 RFC 2217，或连接 %1。</translation>
    </message>
    <message>
        <source>%1 does not speak Telnet or RFC 2217. It may be in raw mode, or a Modbus TCP gateway.</source>
        <translation>%1 不支持 Telnet 或 RFC 2217。它可能处于透传模式，或是 Modbus TCP 网关。</translation>
    </message>
    <message>
        <source>Use Detect on %1, which finds out.</source>
        <translation>对 %1 使用“自动识别”即可查明。</translation>
    </message>
</context>
<context>
    <name>fb::Rollout</name>
    <message>
        <source>address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>%1 belongs to one unit, so it cannot go to several at once.</source>
        <translation>%1 为单机专属，不能同时应用到多台。</translation>
    </message>
    <message>
        <source>Apply the profile</source>
        <translation>应用配置文件</translation>
    </message>
    <message>
        <source>Checking %1 of %2: %3</source>
        <translation>正在检查第 %1 台，共 %2 台：%3</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>已跳过：%1。%2</translation>
    </message>
    <message>
        <source>Not every instrument is ready, so none was written to.</source>
        <translation>并非所有仪器都已就绪，因此未写入任何一台。</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>写入仪器</translation>
    </message>
    <message>
        <source>Write to %1 of %2</source>
        <translation>写入 %2 台中的 %1 台</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>stays</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Writing %1 of %2: %3</source>
        <translation>正在写入第 %1 台，共 %2 台：%3</translation>
    </message>
    <message>
        <source>%1 of %2 have the profile&apos;s values.</source>
        <translation>%2 台中有 %1 台已具有配置文件的值。</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>已写入并验证：%1 项。</translation>
    </message>
    <message>
        <source>It has these values already.</source>
        <translation>它已是这些值。</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>未写入。</translation>
    </message>
    <message>
        <source>Written and verified: %1 of %2.</source>
        <translation>已写入并验证：%2 项中的 %1 项。</translation>
    </message>
    <message>
        <source>Put back the old values</source>
        <translation>恢复原值</translation>
    </message>
    <message>
        <source>Not everything was written.</source>
        <translation>未能全部写入。</translation>
    </message>
    <message>
        <source>%1 of %2 have their old values. The profile is not applied to them.</source>
        <translation>%2 台中有 %1 台为原值。配置文件未应用到这些仪器。</translation>
    </message>
    <message>
        <source>It does not give these, so they are left out: %1.</source>
        <translation>它不提供以下设置，因此已跳过：%1。</translation>
    </message>
</context>
<context>
    <name>fb::Sequence</name>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of milliseconds, up to a day.</source>
        <translation>“%1”不是一天以内的整数毫秒数。</translation>
    </message>
    <message>
        <source>“%1” is not an option of “send”.</source>
        <translation>“%1”不是“send”的选项。</translation>
    </message>
    <message>
        <source>The options of “send” go before its text.</source>
        <translation>“send”的选项应写在文本之前。</translation>
    </message>
    <message>
        <source>“repeat” needs a number from 1 up, or “forever”.</source>
        <translation>“repeat”需要不小于 1 的数字或“forever”。</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>例如：%1</translation>
    </message>
    <message>
        <source>“%1” is not a step.</source>
        <translation>“%1”不是有效的步骤。</translation>
    </message>
    <message>
        <source>The steps are: %1.</source>
        <translation>可用步骤：%1。</translation>
    </message>
    <message>
        <source>Nothing may follow “%1”.</source>
        <translation>“%1”后面不能有内容。</translation>
    </message>
    <message>
        <source>Something must follow “%1”.</source>
        <translation>“%1”后面必须有内容。</translation>
    </message>
    <message>
        <source>Nothing has been sent yet, so there is no reply to check.</source>
        <translation>尚未发送任何内容，因此没有可检查的应答。</translation>
    </message>
    <message>
        <source>Loops go at most %1 deep.</source>
        <translation>循环最多嵌套 %1 层。</translation>
    </message>
    <message>
        <source>This “end” has no “repeat”.</source>
        <translation>此“end”没有对应的“repeat”。</translation>
    </message>
    <message>
        <source>The loop that ends here sends nothing.</source>
        <translation>在此结束的循环没有发送任何内容。</translation>
    </message>
    <message>
        <source>This “repeat” has no “end”.</source>
        <translation>此“repeat”没有对应的“end”。</translation>
    </message>
    <message>
        <source>The sequence has no “send”.</source>
        <translation>序列中没有“send”。</translation>
    </message>
    <message>
        <source>A sequence has at most %1 steps of %2 characters.</source>
        <translation>序列最多 %1 步，每步最多 %2 个字符。</translation>
    </message>
    <message>
        <source>This sequence is for the type “%1”, not for “%2”.</source>
        <translation>此序列适用于类型“%1”，而非“%2”。</translation>
    </message>
</context>
<context>
    <name>fb::SequenceLibrary</name>
    <message>
        <source>It holds a password, so it was not saved.</source>
        <translation>其中含有密码，因此未保存。</translation>
    </message>
    <message>
        <source>Take that line out, and unlock the instrument before the run.</source>
        <translation>请删除该行，并在运行前解锁仪器。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>1 to 60 characters</source>
        <translation>1 至 60 个字符</translation>
    </message>
    <message>
        <source>Replace it?</source>
        <translation>是否替换？</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>“%1”已存在。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>命名并保存</translation>
    </message>
</context>
<context>
    <name>fb::SequenceRun</name>
    <message>
        <source>Sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Sequence %1</source>
        <translation>序列 %1</translation>
    </message>
    <message>
        <source>until stopped</source>
        <translation>直到停止</translation>
    </message>
    <message>
        <source>Line %1, %2: %3 (%4). %5</source>
        <translation>第 %1 行，%2：%3（%4）。%5</translation>
    </message>
    <message>
        <source>The run goes on after a failed “expect”. If it is stopped, nothing is put back.</source>
        <translation>“expect”失败后运行仍会继续。若中途停止，不会恢复任何设置。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>No reply came.</source>
        <translation>没有收到应答。</translation>
    </message>
    <message>
        <source>The reply was: %1</source>
        <translation>应答为：%1</translation>
    </message>
    <message>
        <source>The run ended at line %1, whose requirement was not met.</source>
        <translation>第 %1 行的条件未满足，运行在此结束。</translation>
    </message>
    <message>
        <source>It may have been carried out.</source>
        <translation>它可能已被执行。</translation>
    </message>
</context>
<context>
    <name>fb::SequenceTab</name>
    <message>
        <source>Saved frames and sequences</source>
        <translation>已保存的报文和序列</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>How often to run it</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>From the start of one run to that of the next</source>
        <translation>从一次运行开始到下一次运行开始的间隔</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>One step a line: send, expect, require, silence, wait, repeat … end. F1 explains them. The console&apos;s list button records what you have typed.</source>
        <translation>每行一步：send、expect、require、silence、wait、repeat … end。按 F1 查看说明。控制台的列表按钮可录入您已输入的内容。</translation>
    </message>
    <message>
        <source>Until stopped</source>
        <translation>直到停止</translation>
    </message>
    <message>
        <source>How often to run it; 0 is until it is stopped</source>
        <translation>运行次数；0 表示直到停止</translation>
    </message>
    <message>
        <source>every</source>
        <translation>每</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>命名并保存</translation>
    </message>
    <message>
        <source>Remove the saved sequence</source>
        <translation>删除已保存的序列</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Save as a file, for a colleague</source>
        <translation>另存为文件，以便发给同事</translation>
    </message>
    <message>
        <source>Nothing is saved yet</source>
        <translation>尚未保存任何内容</translation>
    </message>
    <message>
        <source>Discard the steps?</source>
        <translation>是否放弃这些步骤？</translation>
    </message>
    <message>
        <source>The steps in the editor have not been saved.</source>
        <translation>编辑器中的步骤尚未保存。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Running.</source>
        <translation>正在运行。</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
</context>
<context>
    <name>fb::SequenceTally</name>
    <message>
        <source>Frames: %1. Replies: %2. No reply: %3. Damaged: %4. Failed checks: %5.</source>
        <translation>报文：%1。应答：%2。无应答：%3。损坏：%4。未通过的检查：%5。</translation>
    </message>
    <message>
        <source>Reply time: %1 to %2 ms, mean %3 ms.</source>
        <translation>应答时间：%1 至 %2 ms，平均 %3 ms。</translation>
    </message>
    <message>
        <source>Line</source>
        <comment>of a text</comment>
        <translation>行</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Min / mean / max ms</source>
        <translation>最小 / 平均 / 最大 ms</translation>
    </message>
    <message>
        <source>Last reply, or last failure</source>
        <translation>最后的应答或最后的失败</translation>
    </message>
</context>
<context>
    <name>fb::SerialTransport</name>
    <message>
        <source>The port %1 does not exist.</source>
        <translation>端口 %1 不存在。</translation>
    </message>
    <message>
        <source>Plug in the adapter, or choose another port.</source>
        <translation>请插入适配器，或选择其他端口。</translation>
    </message>
    <message>
        <source>You have no permission to open %1.</source>
        <translation>没有打开 %1 的权限。</translation>
    </message>
    <message>
        <source>The port %1 is busy: another program is using it.</source>
        <translation>端口 %1 正被其他程序占用。</translation>
    </message>
    <message>
        <source>Close that program, such as a terminal or a vendor&apos;s tool.</source>
        <translation>请关闭该程序，例如终端或厂家工具。</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port: %2.</source>
        <translation>无法将 %1 作为串口打开：%2。</translation>
    </message>
    <message>
        <source>Check the port&apos;s name and its line settings.</source>
        <translation>请检查端口名称和通信参数。</translation>
    </message>
    <message>
        <source>The port %1 was lost.</source>
        <translation>端口 %1 已断开。</translation>
    </message>
    <message>
        <source>Check the adapter and its cable.</source>
        <translation>请检查适配器及其电缆。</translation>
    </message>
    <message>
        <source>The port %1 is busy: %2 (process %3) is using it.</source>
        <translation>端口 %1 被占用：%2（进程 %3）正在使用它。</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>另一个程序</translation>
    </message>
    <message>
        <source>Close that program, or choose another port.</source>
        <translation>请关闭该程序，或选择其他端口。</translation>
    </message>
</context>
<context>
    <name>fb::ServerTransport</name>
    <message>
        <source>%1 is a device server in Telnet mode, and no Modbus TCP gateway.</source>
        <translation>%1 是处于 Telnet 模式的串口服务器，不是 Modbus TCP 网关。</translation>
    </message>
    <message>
        <source>Connect to %1, or use Detect on that.</source>
        <translation>请连接 %1，或对其使用“自动识别”。</translation>
    </message>
</context>
<context>
    <name>fb::SettingRow</name>
    <message>
        <source>Staged. The instrument has %1.</source>
        <translation>已暂存。仪器中为 %1。</translation>
    </message>
    <message>
        <source>Follows another edit. The instrument has %1.</source>
        <translation>随其他修改而变。仪器中为 %1。</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>已写入并验证。</translation>
    </message>
    <message>
        <source>This unit does not have it.</source>
        <translation>本机没有此项。</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>未听到</translation>
    </message>
</context>
<context>
    <name>fb::SettingStore</name>
    <message>
        <source>Reading settings</source>
        <translation>正在读取设置</translation>
    </message>
    <message>
        <source>%1 (%2) could not be read.</source>
        <translation>无法读取 %1（%2）。</translation>
    </message>
</context>
<context>
    <name>fb::SettingsTab</name>
    <message>
        <source>Search the settings</source>
        <translation>搜索设置</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Service settings</source>
        <translation>维修设置</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Reading settings</source>
        <translation>正在读取设置</translation>
    </message>
    <message>
        <source>Not all settings have been read yet.</source>
        <translation>设置尚未全部读取。</translation>
    </message>
    <message>
        <source>The settings show once the instrument is connected.</source>
        <translation>连接仪器后即显示设置。</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>没有匹配的设置。</translation>
    </message>
</context>
<context>
    <name>fb::Sidebar</name>
    <message>
        <source>Instruments and files</source>
        <translation>仪器和文件</translation>
    </message>
</context>
<context>
    <name>fb::SimulatedTransport</name>
    <message>
        <source>The simulated adapter was unplugged.</source>
        <translation>模拟适配器已拔出。</translation>
    </message>
    <message>
        <source>Plug it in again on the Simulator tab.</source>
        <translation>请在“模拟器”页重新插入。</translation>
    </message>
    <message>
        <source>The simulated adapter is not plugged in.</source>
        <translation>模拟适配器未插入。</translation>
    </message>
</context>
<context>
    <name>fb::Simulator</name>
    <message>
        <source>Measurement noise</source>
        <translation>测量噪声</translation>
    </message>
    <message>
        <source>A byte 00 comes before each reply</source>
        <translation>每条应答前有一个 00 字节</translation>
    </message>
    <message>
        <source>A byte FF comes before each reply</source>
        <translation>每条应答前有一个 FF 字节</translation>
    </message>
    <message>
        <source>A write shows only 400 ms after its acknowledgement</source>
        <translation>写入在确认 400 ms 后才生效</translation>
    </message>
    <message>
        <source>It is too busy for every fourth request</source>
        <translation>每四条请求中有一条因忙而不处理</translation>
    </message>
</context>
<context>
    <name>fb::SimulatorTab</name>
    <message>
        <source>Adapter plugged in</source>
        <translation>适配器已插入</translation>
    </message>
    <message>
        <source>Carried out so far: %1</source>
        <translation>已执行：%1</translation>
    </message>
    <message>
        <source>The simulated instrument</source>
        <translation>模拟的仪器</translation>
    </message>
    <message>
        <source>Restart it</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Faults on the line</source>
        <translation>线路故障</translation>
    </message>
    <message>
        <source>Departures from the manual</source>
        <translation>与手册的偏差</translation>
    </message>
</context>
<context>
    <name>fb::StandardsDialog</name>
    <message>
        <source>Add the meters, injection sets and solutions that you test against.</source>
        <translation>请添加用作参考的仪表、电流注入装置和标准溶液。</translation>
    </message>
    <message>
        <source>The list is kept between jobs. A test keeps its standards as they were on its day.</source>
        <translation>此列表跨作业保留。每项测试保存其标准器当天的信息。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Reference standard</source>
        <translation>参考标准器</translation>
    </message>
    <message>
        <source>Remove this standard?</source>
        <translation>移除此标准器？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Another standard has the serial number “%1”.</source>
        <translation>另一个标准器已使用序列号“%1”。</translation>
    </message>
</context>
<context>
    <name>fb::StandardsPicker</name>
    <message>
        <source>Edit the list…</source>
        <translation>编辑列表…</translation>
    </message>
    <message>
        <source>The list is empty, so the certificate will name none.</source>
        <translation>列表为空，证书将不列出标准器。</translation>
    </message>
</context>
<context>
    <name>fb::Station</name>
    <message>
        <source>There is nothing to send.</source>
        <translation>没有可发送的内容。</translation>
    </message>
    <message>
        <source>This connection only listens, so nothing was sent.</source>
        <translation>此连接仅监听，因此未发送。</translation>
    </message>
    <message>
        <source>This connection is read-only, so nothing was sent.</source>
        <translation>此连接为只读，因此未发送。</translation>
    </message>
    <message>
        <source>Switch read-only off to make changes.</source>
        <translation>如需更改，请关闭只读。</translation>
    </message>
    <message>
        <source>The instrument is not connected, so nothing was sent.</source>
        <translation>仪器未连接，因此未发送。</translation>
    </message>
    <message>
        <source>Try again when it is back.</source>
        <translation>请在恢复连接后重试。</translation>
    </message>
</context>
<context>
    <name>fb::StopControl</name>
    <message>
        <source>For every connected instrument that has it.</source>
        <translation>作用于所有具备此功能的已连接仪器。</translation>
    </message>
    <message>
        <source>waiting for the effect…</source>
        <translation>正在等待生效…</translation>
    </message>
</context>
<context>
    <name>fb::TableView</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>所有类别</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>条目：%1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>fb::TcpTransport</name>
    <message>
        <source>No answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>The connection to %1 was lost (%2).</source>
        <translation>与 %1 的连接已中断（%2）。</translation>
    </message>
    <message>
        <source>Cannot connect to %1 (%2).</source>
        <translation>无法连接到 %1（%2）。</translation>
    </message>
    <message>
        <source>The system cannot withdraw unsent bytes</source>
        <translation>系统无法撤回尚未发送的字节</translation>
    </message>
    <message>
        <source>The port %1 is busy: the server has another client.</source>
        <translation>端口 %1 被占用：服务器已有其他客户端。</translation>
    </message>
    <message>
        <source>Check the network and the device server, and that no other program is connected to it.</source>
        <translation>请检查网络和串口服务器，并确认没有其他程序与之连接。</translation>
    </message>
    <message>
        <source>Check the address and the port number, and that no other program is connected to it.</source>
        <translation>请检查地址和端口号，并确认没有其他程序与之连接。</translation>
    </message>
    <message>
        <source>Disconnect that client, or let the server take several and connect with “listen only”. It may also still hold a connection that has died.</source>
        <translation>请断开该客户端，或让服务器接受多个客户端并以“仅监听”方式连接。它也可能仍保持着一个已失效的连接。</translation>
    </message>
</context>
<context>
    <name>fb::TestPlotView</name>
    <message>
        <source>Plot of the results</source>
        <translation>结果图</translation>
    </message>
</context>
<context>
    <name>fb::Text</name>
    <message>
        <source>A command has 1 to %1 bytes, framing included.</source>
        <translation>一条命令含帧头帧尾为 1 至 %1 字节。</translation>
    </message>
    <message>
        <source>Other device</source>
        <translation>其他设备</translation>
    </message>
    <message>
        <source>Console only</source>
        <translation>仅控制台</translation>
    </message>
    <message>
        <source>Nothing is sent but what you type. CRC-16 without a line end is Modbus RTU.</source>
        <translation>只发送您输入的内容。CRC-16 且无行结束符即为 Modbus RTU。</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Added to what is sent, and checked in what comes back.</source>
        <translation>发送时添加，接收时校验。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>16-bit sum</source>
        <translation>16 位累加和</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>异或</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>行结束符</translation>
    </message>
    <message>
        <source>Without one, frames are binary and end by silence.</source>
        <translation>没有结束符时，报文为二进制并以静默结束。</translation>
    </message>
    <message>
        <source>“%1” is not a type of instrument.</source>
        <translation>“%1”不是仪器类型。</translation>
    </message>
    <message>
        <source>The types are: %1.</source>
        <translation>类型有：%1。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>The instrument gave an unexpected reply: “%1”.</source>
        <translation>仪器的应答不符合预期：“%1”。</translation>
    </message>
    <message>
        <source>Check that the instrument type is right, and look at the exchange in the console.</source>
        <translation>请确认仪器类型，并在控制台查看通信。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 天 %2 小时</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>尚未发送任何内容。</translation>
    </message>
    <message>
        <source>Run the line test.</source>
        <translation>请运行线路测试。</translation>
    </message>
    <message>
        <source>The line is healthy: all %1 requests were answered.</source>
        <translation>线路正常：%1 次请求均有应答。</translation>
    </message>
    <message>
        <source>The line works, but %1 of %2 requests failed.</source>
        <translation>线路可用，但 %2 次请求中有 %1 次失败。</translation>
    </message>
    <message>
        <source>Replies arrive damaged. Check the 120 Ω termination at both ends, the common earth and the cable&apos;s route, or lower the baud rate.</source>
        <translation>应答有损坏。请检查两端的 120 Ω 终端电阻、公共地和电缆走线，或降低波特率。</translation>
    </message>
    <message>
        <source>Replies go missing. Lengthen the gap and the time-out, then check termination, earthing and loose terminals.</source>
        <translation>应答有丢失。请加大帧间隔和超时，再检查终端电阻、接地和端子是否松动。</translation>
    </message>
    <message>
        <source>Replies begin correctly and then break up, as when two instruments answer at once.</source>
        <translation>应答开头正确而后错乱，像是两台仪器同时应答。</translation>
    </message>
    <message>
        <source>Connect one instrument at a time, and give each an address of its own.</source>
        <translation>请逐台连接，并为每台设置独立地址。</translation>
    </message>
    <message>
        <source>Only garbage comes back, which suggests a wrong baud rate or parity.</source>
        <translation>只收到乱码，可能是波特率或校验位不对。</translation>
    </message>
    <message>
        <source>Use Detect, or compare the line settings with the instrument&apos;s. On RS-485, try swapping A and B.</source>
        <translation>请使用“自动识别”，或核对仪器的通信参数。RS-485 可尝试对调 A、B。</translation>
    </message>
    <message>
        <source>Good frames arrive, but from another address or for another request.</source>
        <translation>收到有效报文，但来自其他地址或属于其他请求。</translation>
    </message>
    <message>
        <source>Check the address, or scan for it. Make sure that no other master is on the bus.</source>
        <translation>请检查或扫描地址，并确认总线上没有其他主站。</translation>
    </message>
    <message>
        <source>Only our own echo comes back. The adapter works, but the instrument does not answer.</source>
        <translation>只收到自身回显。适配器正常，但仪器没有应答。</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power and address, A and B, and that no loop-back plug is fitted.</source>
        <translation>请检查仪器电源、地址和 A、B 线，并确认未接环回插头。</translation>
    </message>
    <message>
        <source>Nothing comes back at all.</source>
        <translation>完全没有收到数据。</translation>
    </message>
    <message>
        <source>Check power, then wiring (TX and RX crossed, or A and B swapped). Then use Detect: most instruments stay silent on a wrong baud rate or address.</source>
        <translation>请检查电源，再检查接线（TX、RX 交叉，或 A、B 接反）。然后使用“自动识别”：波特率或地址不对时多数仪器不应答。</translation>
    </message>
    <message>
        <source>Line test</source>
        <translation>线路测试</translation>
    </message>
    <message>
        <source>The binary file has %1 in another unit.</source>
        <translation>二进制文件中 %1 的单位不同。</translation>
    </message>
    <message>
        <source>The binary file has other fields than the text form.</source>
        <translation>二进制文件的字段与文本格式不同。</translation>
    </message>
    <message>
        <source>The records have no hourly concentration (ConcHR).</source>
        <translation>记录中没有小时浓度（ConcHR）。</translation>
    </message>
    <message>
        <source>The unit of the hourly concentration is not known.</source>
        <translation>小时浓度的单位未知。</translation>
    </message>
    <message>
        <source>Daily mean</source>
        <translation>日均值</translation>
    </message>
    <message>
        <source>Valid hours</source>
        <translation>有效小时数</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>数据完整率</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Fewer than 18 valid hours</source>
        <translation>有效小时数少于 18</translation>
    </message>
    <message>
        <source>The period has fewer than two valid hours.</source>
        <translation>该时段的有效小时数少于两个。</translation>
    </message>
    <message>
        <source>72-hour zero test</source>
        <translation>72 小时零点测试</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Only %1 of 72 hours are valid.</source>
        <translation>72 小时中仅 %1 小时有效。</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>气密性</translation>
    </message>
    <message>
        <source>Close the inlet with the leak valve, run the pump from the monitor&apos;s leak test, and take the flow that remains.</source>
        <translation>用检漏阀封闭采样口，在监测仪的检漏功能中启动泵，读取残余流量。</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>环境温度</translation>
    </message>
    <message>
        <source>Hold the reference thermometer beside the sensor, in the shade.</source>
        <translation>将标准温度计置于传感器旁的阴凉处。</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>大气压</translation>
    </message>
    <message>
        <source>Use station pressure, not corrected to sea level.</source>
        <translation>使用本站气压，不要订正到海平面。</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Put the reference meter on the inlet, and read actual flow. It must also be within the limit of 16.7 lpm.</source>
        <translation>将标准流量计接在采样口，读取工况流量。它与 16.7 lpm 的偏差也须在限值内。</translation>
    </message>
    <message>
        <source>Sheath flow</source>
        <translation>鞘气流量</translation>
    </message>
    <message>
        <source>It must also be within the limit of 3.0 lpm. Only Modbus gives it live; otherwise read it off the monitor.</source>
        <translation>它与 3.0 lpm 的偏差也须在限值内。仅 Modbus 提供实时值；否则请在监测仪上读取。</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>跨度</translation>
    </message>
    <message>
        <source>Run the span test at the monitor, and enter its result. The reference is the span setting.</source>
        <translation>在监测仪上运行跨度测试并输入结果。参考值为跨度设置值。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>It is longer than %1 bytes.</source>
        <translation>长度超过 %1 字节。</translation>
    </message>
    <message>
        <source>Records that were there twice count once: %1.</source>
        <translation>重复记录只计一次：%1。</translation>
    </message>
    <message>
        <source>Read the present record</source>
        <translation>读取当前记录</translation>
    </message>
    <message>
        <source>Read model and version</source>
        <translation>读取型号和版本</translation>
    </message>
    <message>
        <source>Read the serial number</source>
        <translation>读取序列号</translation>
    </message>
    <message>
        <source>Read the descriptors</source>
        <translation>读取描述符</translation>
    </message>
    <message>
        <source>Read the descriptors&apos; CRC</source>
        <translation>读取描述符的 CRC</translation>
    </message>
    <message>
        <source>Read the record header</source>
        <translation>读取记录表头</translation>
    </message>
    <message>
        <source>Read the settings report</source>
        <translation>读取设置报告</translation>
    </message>
    <message>
        <source>Read the data log</source>
        <translation>读取数据日志</translation>
    </message>
    <message>
        <source>Read the latest records</source>
        <translation>读取最新记录</translation>
    </message>
    <message>
        <source>Read the alarm log</source>
        <translation>读取报警日志</translation>
    </message>
    <message>
        <source>Read a report</source>
        <translation>读取报告</translation>
    </message>
    <message>
        <source>Read the help menu</source>
        <translation>读取帮助菜单</translation>
    </message>
    <message>
        <source>Read the binary file&apos;s layout</source>
        <translation>读取二进制文件结构</translation>
    </message>
    <message>
        <source>Read the binary layout&apos;s CRC</source>
        <translation>读取二进制结构的 CRC</translation>
    </message>
    <message>
        <source>Start the binary download</source>
        <translation>开始二进制下载</translation>
    </message>
    <message>
        <source>Leave terminal mode</source>
        <translation>退出终端模式</translation>
    </message>
    <message>
        <source>This moves the “new data” pointer, so the site&apos;s logger may miss records.</source>
        <translation>这会移动“新数据”指针，现场数采仪可能漏掉记录。</translation>
    </message>
    <message>
        <source>This erases a log for good.</source>
        <translation>这会永久清除日志。</translation>
    </message>
    <message>
        <source>This command is not in the manual, so its effect is not known.</source>
        <translation>手册中没有此命令，其作用未知。</translation>
    </message>
    <message>
        <source>This frame writes to the instrument, without any range check.</source>
        <translation>此报文会写入仪器，且不做范围检查。</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Analog outputs</source>
        <translation>模拟输出</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation>将 %1 设为 %2</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>读取 %1</translation>
    </message>
    <message>
        <source>Read the new records</source>
        <translation>读取新记录</translation>
    </message>
    <message>
        <source>Clear the data log</source>
        <translation>清除数据日志</translation>
    </message>
    <message>
        <source>Clear the alarm log</source>
        <translation>清除报警日志</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Not a known frame</source>
        <translation>未知报文</translation>
    </message>
    <message>
        <source>Enter terminal mode</source>
        <translation>进入终端模式</translation>
    </message>
    <message>
        <source>Record of %1</source>
        <translation>%1 的记录</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>报警：%1</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>字段 %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Concentration, real time</source>
        <translation>实时浓度</translation>
    </message>
    <message>
        <source>Concentration, last hour</source>
        <translation>上一小时浓度</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>风速</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>风向</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Filter temperature</source>
        <translation>滤带温度</translation>
    </message>
    <message>
        <source>Filter humidity</source>
        <translation>滤带湿度</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>电池</translation>
    </message>
    <message>
        <source>Inlet</source>
        <translation>切割器</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Total flow</source>
        <translation>总流量</translation>
    </message>
    <message>
        <source>Pressure above the tape</source>
        <translation>滤带上方压力</translation>
    </message>
    <message>
        <source>Pressure below the tape</source>
        <translation>滤带下方压力</translation>
    </message>
    <message>
        <source>Box temperature</source>
        <translation>机箱温度</translation>
    </message>
    <message>
        <source>Beta count rate</source>
        <translation>β 计数率</translation>
    </message>
    <message>
        <source>Tape break</source>
        <translation>滤带断裂</translation>
    </message>
    <message>
        <source>The tape did not move. Check for a torn or finished roll, and that the rollers grip.</source>
        <translation>滤带未移动。请检查是否断裂或用完，以及压轮是否压紧。</translation>
    </message>
    <message>
        <source>Beta detector</source>
        <translation>β 探测器</translation>
    </message>
    <message>
        <source>The count rate is under 500 Hz. Look for something in the beta path; otherwise the detector may have failed.</source>
        <translation>计数率低于 500 Hz。请检查 β 射线通路有无异物；否则探测器可能已损坏。</translation>
    </message>
    <message>
        <source>Sensor range</source>
        <translation>传感器超限</translation>
    </message>
    <message>
        <source>A sensor is outside its limits. The alarm log names it; check it and its cable.</source>
        <translation>有传感器超出范围。报警日志中有其名称；请检查该传感器及电缆。</translation>
    </message>
    <message>
        <source>Tape advance</source>
        <translation>提前走纸</translation>
    </message>
    <message>
        <source>The pressure drop passed the tape advance pressure. Heavy dust or a wet tape cause this.</source>
        <translation>压降超过走纸压力。通常由高浓度粉尘或滤带受潮引起。</translation>
    </message>
    <message>
        <source>Flow failure</source>
        <translation>流量故障</translation>
    </message>
    <message>
        <source>The flow was 10 % off for a minute, or 5 % for five. Check the pump, the inlet and the tubing.</source>
        <translation>流量偏差 10 % 达一分钟，或 5 % 达五分钟。请检查泵、采样口和管路。</translation>
    </message>
    <message>
        <source>Vane failure</source>
        <translation>托架故障</translation>
    </message>
    <message>
        <source>The vane did not reach its position. Check it for debris and jammed tape.</source>
        <translation>托架未到位。请检查有无杂物或卡纸。</translation>
    </message>
    <message>
        <source>Digital link down</source>
        <translation>数字链路中断</translation>
    </message>
    <message>
        <source>A digital sensor was silent for 10 s. Check its cable.</source>
        <translation>数字传感器 10 秒无响应。请检查其电缆。</translation>
    </message>
    <message>
        <source>Power failure</source>
        <translation>断电</translation>
    </message>
    <message>
        <source>Check the supply and the battery. The next two hours of data are suspect.</source>
        <translation>请检查电源和电池。此后两小时的数据可疑。</translation>
    </message>
    <message>
        <source>Short sample</source>
        <translation>采样时间不足</translation>
    </message>
    <message>
        <source>The cycle lasted under an hour, as it does after a start.</source>
        <translation>本周期不足一小时，启动后通常如此。</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>An operator stopped it. Start it again when the work is done.</source>
        <translation>已被操作员停止。工作完成后请重新启动。</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>状态 %1</translation>
    </message>
    <message>
        <source>This bit is not known for the E-BAM PLUS.</source>
        <translation>E-BAM PLUS 未定义此位。</translation>
    </message>
    <message>
        <source>Invalid value</source>
        <translation>无效值</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Suspect after a power failure</source>
        <translation>断电后数据可疑</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>可疑</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>检查事项</translation>
    </message>
    <message>
        <source>Off for %1, after running for %2</source>
        <translation>运行 %2 后断电 %1</translation>
    </message>
    <message>
        <source>Sensor %1 at %2</source>
        <translation>传感器 %1，数值 %2</translation>
    </message>
    <message>
        <source>K-factor</source>
        <translation>K 系数</translation>
    </message>
    <message>
        <source>The factory&apos;s factor on every concentration. Change it only on the factory&apos;s advice.</source>
        <translation>作用于所有浓度的出厂系数。仅在厂家建议时更改。</translation>
    </message>
    <message>
        <source>Changing the K-factor invalidates the factory calibration.</source>
        <translation>更改 K 系数会使出厂校准失效。</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景值</translation>
    </message>
    <message>
        <source>Added to every concentration. It comes from the 72-hour zero test.</source>
        <translation>加到每个浓度值上，来自 72 小时零点测试。</translation>
    </message>
    <message>
        <source>The background shifts every concentration from now on.</source>
        <translation>此后所有浓度都会随背景值偏移。</translation>
    </message>
    <message>
        <source>Span reference</source>
        <translation>跨度参考值</translation>
    </message>
    <message>
        <source>The value that the span test expects of this unit&apos;s foil.</source>
        <translation>跨度测试中本机标准膜的应有值。</translation>
    </message>
    <message>
        <source>Span tests will be judged against the new reference.</source>
        <translation>跨度测试将按新的参考值判定。</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>The size cut that is fitted. It labels the data.</source>
        <translation>所装切割器的粒径，用于标注数据。</translation>
    </message>
    <message>
        <source>Air volume</source>
        <translation>采样体积</translation>
    </message>
    <message>
        <source>Concentration per actual or per standard cubic metre.</source>
        <translation>浓度按工况或标况立方米计。</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Standard temperature</source>
        <translation>标况温度</translation>
    </message>
    <message>
        <source>The temperature of a standard cubic metre.</source>
        <translation>标况立方米对应的温度。</translation>
    </message>
    <message>
        <source>Real-time average</source>
        <translation>实时平均时间</translation>
    </message>
    <message>
        <source>The period of the real-time concentration. Longer is less noisy.</source>
        <translation>实时浓度的平均时间。越长噪声越小。</translation>
    </message>
    <message>
        <source>Filter temperature setpoint</source>
        <translation>滤带温度设定值</translation>
    </message>
    <message>
        <source>What the inlet heater holds the filter at.</source>
        <translation>采样管加热器使滤带保持的温度。</translation>
    </message>
    <message>
        <source>Tape advance pressure</source>
        <translation>走纸压力</translation>
    </message>
    <message>
        <source>The pressure drop at which the tape moves on early.</source>
        <translation>达到此压降时提前走纸。</translation>
    </message>
    <message>
        <source>Tape advance period</source>
        <translation>走纸周期</translation>
    </message>
    <message>
        <source>Shown as the monitor sends it, since the manual does not describe it.</source>
        <translation>手册未作说明，按监测仪发送的原样显示。</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运行状态</translation>
    </message>
    <message>
        <source>Whether it is sampling, as the monitor sends it. Start and stop are actions.</source>
        <translation>是否正在采样，按监测仪发送的原样显示。启动和停止在“操作”中。</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>采样</translation>
    </message>
    <message>
        <source>Location ID</source>
        <translation>站点编号</translation>
    </message>
    <message>
        <source>The site&apos;s number in reports.</source>
        <translation>报告中的站点编号。</translation>
    </message>
    <message>
        <source>Log period</source>
        <translation>记录周期</translation>
    </message>
    <message>
        <source>The time between records in the data log.</source>
        <translation>数据日志中记录的时间间隔。</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>时间戳</translation>
    </message>
    <message>
        <source>Whether a record carries the end or the beginning of its hour.</source>
        <translation>记录标注的是该小时的结束还是开始时刻。</translation>
    </message>
    <message>
        <source>End of the hour</source>
        <translation>小时结束</translation>
    </message>
    <message>
        <source>Beginning of the hour</source>
        <translation>小时开始</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>The clock&apos;s offset from UTC. It knows no daylight saving.</source>
        <translation>时钟相对 UTC 的偏移，不含夏令时。</translation>
    </message>
    <message>
        <source>-12:00 to +14:00, with sign and two-digit hours</source>
        <translation>-12:00 至 +14:00，带符号，小时为两位数</translation>
    </message>
    <message>
        <source>Clock source</source>
        <translation>时钟源</translation>
    </message>
    <message>
        <source>Whether the cloud modem sets the clock.</source>
        <translation>是否由云调制解调器校时。</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>云</translation>
    </message>
    <message>
        <source>Log and clock</source>
        <translation>日志和时钟</translation>
    </message>
    <message>
        <source>The unit in live values and records. A data logger on site must be told of a change.</source>
        <translation>实时值和记录的单位。更改后须同步调整现场数采仪。</translation>
    </message>
    <message>
        <source>Concentration unit</source>
        <translation>浓度单位</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>单位：%1</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>The analog signal changes at once. Whatever reads it needs the new scale.</source>
        <translation>模拟信号立即改变，接收端须使用新量程。</translation>
    </message>
    <message>
        <source>Output %1 range</source>
        <translation>输出 %1 量程</translation>
    </message>
    <message>
        <source>The signal at the terminals.</source>
        <translation>端子上的信号。</translation>
    </message>
    <message>
        <source>Concentration at the bottom</source>
        <translation>量程下限浓度</translation>
    </message>
    <message>
        <source>What the lowest signal stands for.</source>
        <translation>最小信号对应的浓度。</translation>
    </message>
    <message>
        <source>Concentration range</source>
        <translation>浓度量程</translation>
    </message>
    <message>
        <source>What the whole signal spans.</source>
        <translation>整个信号范围对应的浓度跨度。</translation>
    </message>
    <message>
        <source>Ethernet flow control</source>
        <translation>以太网流控制</translation>
    </message>
    <message>
        <source>The handshake towards the Ethernet module.</source>
        <translation>与以太网模块的握手方式。</translation>
    </message>
    <message>
        <source>Cloud modem</source>
        <translation>云调制解调器</translation>
    </message>
    <message>
        <source>The kind of modem that is fitted.</source>
        <translation>所装调制解调器的类型。</translation>
    </message>
    <message>
        <source>AIRSIS protocol</source>
        <translation>AIRSIS 协议</translation>
    </message>
    <message>
        <source>For an AIRSIS satellite link.</source>
        <translation>用于 AIRSIS 卫星链路。</translation>
    </message>
    <message>
        <source>Unasked output</source>
        <translation>主动输出</translation>
    </message>
    <message>
        <source>Always 0: this model sends only when asked.</source>
        <translation>始终为 0：此型号只在被请求时发送。</translation>
    </message>
    <message>
        <source>Protocol revision</source>
        <translation>协议版本</translation>
    </message>
    <message>
        <source>The revision of the 7500 protocol in its firmware.</source>
        <translation>固件中 7500 协议的版本。</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>For the screen and for protected commands. Unlock with the old one first.</source>
        <translation>用于屏幕和受保护的命令。请先用旧密码解锁。</translation>
    </message>
    <message>
        <source>four digits from 1 to 9</source>
        <translation>四位数字，每位 1 至 9</translation>
    </message>
    <message>
        <source>The old password stops working. Fieldbench keeps no record of the new one.</source>
        <translation>旧密码将失效。Fieldbench 不会保存新密码。</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Modbus 地址</translation>
    </message>
    <message>
        <source>Its address for Modbus masters.</source>
        <translation>供 Modbus 主站使用的地址。</translation>
    </message>
    <message>
        <source>Modbus masters lose the monitor until they use the new address.</source>
        <translation>Modbus 主站改用新地址前将无法访问监测仪。</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>The speed of the serial port.</source>
        <translation>串口的速率。</translation>
    </message>
    <message>
        <source>The monitor answers only at the new baud rate. Fieldbench follows it; a data logger or modem does not.</source>
        <translation>监测仪只以新波特率应答。Fieldbench 会随之切换，数采仪或调制解调器不会。</translation>
    </message>
    <message>
        <source>Network mode</source>
        <translation>网络模式</translation>
    </message>
    <message>
        <source>For several 7500 devices on one line. Fieldbench does not speak it.</source>
        <translation>用于一条线路上的多台 7500 设备。Fieldbench 不支持此模式。</translation>
    </message>
    <message>
        <source>In network mode the monitor may stop answering Fieldbench. The manual switches it off with “A NW 0”, which the console can send.</source>
        <translation>网络模式下监测仪可能不再应答 Fieldbench。手册中用“A NW 0”关闭，可从控制台发送。</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>校时</translation>
    </message>
    <message>
        <source>Sets its clock from this computer&apos;s, in the monitor&apos;s own time zone.</source>
        <translation>按本计算机的时间校时，使用监测仪自身的时区。</translation>
    </message>
    <message>
        <source>Records from now on carry the new time, so the log may show a gap or an overlap.</source>
        <translation>此后记录使用新时间，日志可能出现空缺或重叠。</translation>
    </message>
    <message>
        <source>Start sampling</source>
        <translation>开始采样</translation>
    </message>
    <message>
        <source>Starts the measurement cycle.</source>
        <translation>启动测量周期。</translation>
    </message>
    <message>
        <source>The pump starts and the tape moves. Keep hands clear.</source>
        <translation>泵将启动，滤带将移动。请勿伸手。</translation>
    </message>
    <message>
        <source>Stop sampling</source>
        <translation>停止采样</translation>
    </message>
    <message>
        <source>Ends the measurement cycle.</source>
        <translation>结束测量周期。</translation>
    </message>
    <message>
        <source>The present hour is lost, and nothing is measured until it is started again.</source>
        <translation>当前小时的数据将丢失，重新启动前不再测量。</translation>
    </message>
    <message>
        <source>Gives the password that protected commands need.</source>
        <translation>输入受保护命令所需的密码。</translation>
    </message>
    <message>
        <source>up to four digits</source>
        <translation>最多四位数字</translation>
    </message>
    <message>
        <source>Settings report</source>
        <translation>设置报告</translation>
    </message>
    <message>
        <source>Reads the monitor&apos;s own report, which also has its sensor calibrations.</source>
        <translation>读取监测仪自身的报告，其中含传感器校准值。</translation>
    </message>
    <message>
        <source>Firmware versions</source>
        <translation>固件版本</translation>
    </message>
    <message>
        <source>Lists each processor with its part number and revision.</source>
        <translation>列出各处理器的部件号和版本。</translation>
    </message>
    <message>
        <source>Erases every record.</source>
        <translation>清除全部记录。</translation>
    </message>
    <message>
        <source>Every record in the data log is erased for good.</source>
        <translation>数据日志中的全部记录将被永久清除。</translation>
    </message>
    <message>
        <source>Erases every alarm.</source>
        <translation>清除全部报警。</translation>
    </message>
    <message>
        <source>Every entry in the alarm log is erased for good.</source>
        <translation>报警日志中的全部条目将被永久清除。</translation>
    </message>
    <message>
        <source>Dust monitor</source>
        <translation>颗粒物监测仪</translation>
    </message>
    <message>
        <source>Its serial port, with the site&apos;s data logger unplugged from it.</source>
        <translation>使用其串口，须先拔下现场数采仪。</translation>
    </message>
    <message>
        <source>Modbus has more live values than the 7500 protocol, but no logs and hardly any settings.</source>
        <translation>Modbus 的实时值比 7500 协议多，但没有日志，设置也很少。</translation>
    </message>
    <message>
        <source>The unit that the monitor is set to, which Modbus does not tell.</source>
        <translation>监测仪所设的单位，Modbus 不提供此信息。</translation>
    </message>
    <message>
        <source>year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>时</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>second</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix 时间</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>测试码型</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Digital sensor</source>
        <translation>数字传感器</translation>
    </message>
    <message>
        <source>Dust in the air</source>
        <translation>空气中的颗粒物</translation>
    </message>
    <message>
        <source>0 is a zero filter.</source>
        <translation>0 相当于零点过滤器。</translation>
    </message>
    <message>
        <source>Status bits</source>
        <translation>状态位</translation>
    </message>
    <message>
        <source>Refill the log with records</source>
        <translation>重新填充日志记录</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of hex bytes.</source>
        <translation>“%1”不是完整的十六进制字节。</translation>
    </message>
    <message>
        <source>Write bytes as 01 03, 0x01,0x03 or 0103.</source>
        <translation>字节请写成 01 03、0x01,0x03 或 0103。</translation>
    </message>
    <message>
        <source>“%1” is not an ASCII character.</source>
        <translation>“%1”不是 ASCII 字符。</translation>
    </message>
    <message>
        <source>Write other bytes as \xNN.</source>
        <translation>其他字节请写成 \xNN。</translation>
    </message>
    <message>
        <source>“%1” is not a known escape.</source>
        <translation>“%1”不是已知的转义。</translation>
    </message>
    <message>
        <source>Use \r, \n, \t, \e, \\ or \xNN.</source>
        <translation>请使用 \r、\n、\t、\e、\\ 或 \xNN。</translation>
    </message>
    <message>
        <source>This frame has no checksum to get wrong.</source>
        <translation>此报文没有校验和，无法使其出错。</translation>
    </message>
    <message>
        <source>It belongs to the user “%1” and the group “%2”. Ask an administrator for access.</source>
        <translation>它属于用户“%1”和组“%2”。请向管理员申请权限。</translation>
    </message>
    <message>
        <source>It belongs to the group “%1”. Join it with “sudo usermod -aG %1 $USER”, then log in again.</source>
        <translation>它属于组“%1”。请用“sudo usermod -aG %1 $USER”加入该组，然后重新登录。</translation>
    </message>
    <message>
        <source>No reply within %1 ms</source>
        <translation>%1 ms 内无应答</translation>
    </message>
    <message>
        <source>Echo of the request</source>
        <translation>请求的回显</translation>
    </message>
    <message>
        <source>Incomplete frame or noise</source>
        <translation>不完整的报文或干扰</translation>
    </message>
    <message>
        <source>Damaged frame</source>
        <translation>损坏的报文</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Bad: %1, expected %2</source>
        <translation>错误：%1，应为 %2</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>漏电</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Frame rating</source>
        <translation>壳架电流</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Phase code</source>
        <translation>相别代码</translation>
    </message>
    <message>
        <source>Fault log cursor</source>
        <translation>故障日志游标</translation>
    </message>
    <message>
        <source>Power %1</source>
        <translation>功率 %1</translation>
    </message>
    <message>
        <source>Voltage %1</source>
        <translation>电压 %1</translation>
    </message>
    <message>
        <source>Current %1</source>
        <translation>电流 %1</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1，第 %2 档</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Neutral current</source>
        <translation>中性线电流</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>第 %1 档</translation>
    </message>
    <message>
        <source>This frame can open, close or reset the breaker.</source>
        <translation>此报文可使断路器分闸、合闸或复位。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>合闸</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>分闸</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>正在合闸</translation>
    </message>
    <message>
        <source>Failed to close</source>
        <translation>合闸失败</translation>
    </message>
    <message>
        <source>Reclosing</source>
        <translation>正在重合闸</translation>
    </message>
    <message>
        <source>Failed to reclose</source>
        <translation>重合闸失败</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>正在分闸</translation>
    </message>
    <message>
        <source>Failed to open</source>
        <translation>分闸失败</translation>
    </message>
    <message>
        <source>Locked out</source>
        <translation>已闭锁</translation>
    </message>
    <message>
        <source>Tripping</source>
        <translation>正在跳闸</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>状态 %1</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>无故障</translation>
    </message>
    <message>
        <source>Sudden rise in residual current</source>
        <translation>剩余电流突变</translation>
    </message>
    <message>
        <source>Residual current</source>
        <translation>剩余电流</translation>
    </message>
    <message>
        <source>Electric shock</source>
        <translation>触电</translation>
    </message>
    <message>
        <source>Neutral lost</source>
        <translation>缺零</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>过载</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>短路</translation>
    </message>
    <message>
        <source>Phase loss</source>
        <translation>缺相</translation>
    </message>
    <message>
        <source>Undervoltage</source>
        <translation>欠压</translation>
    </message>
    <message>
        <source>Overvoltage</source>
        <translation>过压</translation>
    </message>
    <message>
        <source>Earth fault</source>
        <translation>接地故障</translation>
    </message>
    <message>
        <source>Supply outage</source>
        <translation>停电</translation>
    </message>
    <message>
        <source>Scheduled test trip</source>
        <translation>定时试跳</translation>
    </message>
    <message>
        <source>Remote trip</source>
        <translation>远程跳闸</translation>
    </message>
    <message>
        <source>Test button</source>
        <translation>按键试跳</translation>
    </message>
    <message>
        <source>Lockout</source>
        <translation>闭锁</translation>
    </message>
    <message>
        <source>Current transformer fault</source>
        <translation>互感器故障</translation>
    </message>
    <message>
        <source>Opened by hand</source>
        <translation>手动分闸</translation>
    </message>
    <message>
        <source>Phase error, or settings changed</source>
        <translation>相序错误或设置已更改</translation>
    </message>
    <message>
        <source>Underload</source>
        <translation>欠载</translation>
    </message>
    <message>
        <source>Instantaneous trip</source>
        <translation>瞬时跳闸</translation>
    </message>
    <message>
        <source>Fault type %1</source>
        <translation>故障类型 %1</translation>
    </message>
    <message>
        <source>phase %1</source>
        <translation>%1 相</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相别</translation>
    </message>
    <message>
        <source>Breaker</source>
        <translation>断路器</translation>
    </message>
    <message>
        <source>Load, of Ir1</source>
        <translation>负载率（相对 Ir1）</translation>
    </message>
    <message>
        <source>Ir1 or a current is not known</source>
        <translation>Ir1 或某相电流未知</translation>
    </message>
    <message>
        <source>The position of the contacts is uncertain. Check at the breaker.</source>
        <translation>触头位置不确定。请到断路器处查看。</translation>
    </message>
    <message>
        <source>Clear the cause, then reset the breaker.</source>
        <translation>请排除原因后复位断路器。</translation>
    </message>
    <message>
        <source>The load is above Ir1.</source>
        <translation>负载高于 Ir1。</translation>
    </message>
    <message>
        <source>The breaker may trip if it stays there.</source>
        <translation>若持续如此，断路器可能跳闸。</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Ir1, long-time current</source>
        <translation>Ir1，长延时电流</translation>
    </message>
    <message>
        <source>The current that the breaker carries without limit. Set it for the cable.</source>
        <translation>断路器可长期承载的电流。请按电缆整定。</translation>
    </message>
    <message>
        <source>Long-time delay</source>
        <translation>长延时时间</translation>
    </message>
    <message>
        <source>How long an overload may last. The larger the overload, the sooner it trips.</source>
        <translation>允许过载的时间。过载越大，跳闸越快。</translation>
    </message>
    <message>
        <source>Ir2, short-time current</source>
        <translation>Ir2，短延时电流</translation>
    </message>
    <message>
        <source>From this current on it trips after the short-time delay.</source>
        <translation>达到此电流后经短延时跳闸。</translation>
    </message>
    <message>
        <source>Short-time delay</source>
        <translation>短延时时间</translation>
    </message>
    <message>
        <source>Gives breakers downstream time to clear a short circuit first.</source>
        <translation>让下级断路器有时间先切除短路。</translation>
    </message>
    <message>
        <source>Ir3, instantaneous current</source>
        <translation>Ir3，瞬时电流</translation>
    </message>
    <message>
        <source>From this current on it trips at once.</source>
        <translation>达到此电流即瞬时跳闸。</translation>
    </message>
    <message>
        <source>This changes when the breaker trips. Too high leaves cables and people unprotected; too low cuts the supply.</source>
        <translation>这会改变跳闸条件。过高则电缆和人员失去保护；过低则会造成停电。</translation>
    </message>
    <message>
        <source>Leakage level</source>
        <translation>漏电动作值</translation>
    </message>
    <message>
        <source>The residual current at which it trips.</source>
        <translation>引起跳闸的剩余电流。</translation>
    </message>
    <message>
        <source>This changes the protection against electric shock and fire from earth leakage.</source>
        <translation>这会改变对漏电引起的触电和火灾的保护。</translation>
    </message>
    <message>
        <source>The breaker trips if the supply is outside the new voltage limit.</source>
        <translation>电源电压超出新限值时断路器将跳闸。</translation>
    </message>
    <message>
        <source>It trips when a phase is above this voltage.</source>
        <translation>任一相高于此电压即跳闸。</translation>
    </message>
    <message>
        <source>It trips when a phase is below this voltage.</source>
        <translation>任一相低于此电压即跳闸。</translation>
    </message>
    <message>
        <source>Close at power-on</source>
        <translation>上电合闸</translation>
    </message>
    <message>
        <source>Tries to close by itself when the supply returns.</source>
        <translation>恢复供电时尝试自动合闸。</translation>
    </message>
    <message>
        <source>With this on, the breaker closes by itself when the supply returns, with nobody present.</source>
        <translation>启用后，恢复供电时断路器将在无人在场的情况下自动合闸。</translation>
    </message>
    <message>
        <source>The breaker answers only with the new address or line settings. Fieldbench follows it; other masters do not.</source>
        <translation>断路器只按新地址或新通信参数应答。Fieldbench 会随之切换，其他主站不会。</translation>
    </message>
    <message>
        <source>Its Modbus address. Many masters stop at 247.</source>
        <translation>其 Modbus 地址。许多主站最大只支持 247。</translation>
    </message>
    <message>
        <source>Overcurrent</source>
        <translation>过电流</translation>
    </message>
    <message>
        <source>Below this voltage a phase counts as lost.</source>
        <translation>低于此电压即视为缺相。</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>Power-off alert</source>
        <translation>停电告警</translation>
    </message>
    <message>
        <source>Raises an alert when the supply fails.</source>
        <translation>停电时发出告警。</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>The same for every device on the bus.</source>
        <translation>总线上所有设备须相同。</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>The maker&apos;s table gives amperes for 250 A and 400 A frames only. On this %1 A frame, read the current of each step off the breaker.</source>
        <translation>厂家的表格只给出 250 A 和 400 A 壳架的电流值。本机为 %1 A 壳架，各档电流请在断路器上读取。</translation>
    </message>
    <message>
        <source>Leakage type</source>
        <translation>漏电整定方式</translation>
    </message>
    <message>
        <source>A fixed level, or one of four ranges in which the level tracks the standing leakage.</source>
        <translation>固定值，或四个自动跟踪范围之一，动作值随线路固有漏电调整。</translation>
    </message>
    <message>
        <source>Fixed level</source>
        <translation>固定值</translation>
    </message>
    <message>
        <source>Tracking, range %1</source>
        <translation>自动跟踪，范围 %1</translation>
    </message>
    <message>
        <source>This recalibrates what the breaker measures and trips on. It needs a reference source and the maker&apos;s procedure, and cannot be undone.</source>
        <translation>这会重新校准断路器的测量和跳闸依据。需要标准源并按厂家规程操作，且无法撤销。</translation>
    </message>
    <message>
        <source>Calibration reference</source>
        <translation>校准参考值</translation>
    </message>
    <message>
        <source>What the reference meter reads.</source>
        <translation>标准表的读数。</translation>
    </message>
    <message>
        <source>Calibration quantity</source>
        <translation>校准量</translation>
    </message>
    <message>
        <source>What is being calibrated.</source>
        <translation>要校准的量。</translation>
    </message>
    <message>
        <source>Calibration point</source>
        <translation>校准点</translation>
    </message>
    <message>
        <source>The number of the point.</source>
        <translation>校准点的编号。</translation>
    </message>
    <message>
        <source>Open the breaker</source>
        <translation>分闸</translation>
    </message>
    <message>
        <source>Opens the contacts, ahead of everything that is queued.</source>
        <translation>断开触头，优先于所有排队的操作。</translation>
    </message>
    <message>
        <source>Everything that this breaker feeds loses power.</source>
        <translation>此断路器所供的全部负载将断电。</translation>
    </message>
    <message>
        <source>Close the breaker</source>
        <translation>合闸</translation>
    </message>
    <message>
        <source>Closes the contacts.</source>
        <translation>闭合触头。</translation>
    </message>
    <message>
        <source>Everything that this breaker feeds becomes live. Make sure that nobody is working on it.</source>
        <translation>此断路器所供的全部线路将带电。请确认无人在其上作业。</translation>
    </message>
    <message>
        <source>Reset the breaker</source>
        <translation>复位断路器</translation>
    </message>
    <message>
        <source>Clears a trip or a lockout.</source>
        <translation>清除跳闸或闭锁状态。</translation>
    </message>
    <message>
        <source>This clears the trip or lockout. The breaker may then close again by itself.</source>
        <translation>这会清除跳闸或闭锁状态，断路器随后可能自动重合闸。</translation>
    </message>
    <message>
        <source>Sets its clock to this computer&apos;s local time.</source>
        <translation>将其时钟设为本计算机的本地时间。</translation>
    </message>
    <message>
        <source>Faults from now on are stamped with the new time.</source>
        <translation>此后的故障按新时间记录。</translation>
    </message>
    <message>
        <source>Circuit breaker</source>
        <translation>断路器</translation>
    </message>
    <message>
        <source>RS-485, two wires and earth, with 120 Ω at the end of the bus. Older units run at 38400 baud.</source>
        <translation>RS-485，两线加地线，总线末端接 120 Ω。较早的型号使用 38400 波特。</translation>
    </message>
    <message>
        <source>Register map</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Units from 2018 on have a different map.</source>
        <translation>2018 年起的型号使用不同的寄存器表。</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Legacy</source>
        <translation>旧版</translation>
    </message>
    <message>
        <source>Assumed, as the manual gives no curve: t = delay × (%1·Ir1 / I)² ±20 %, from 1.05 to 1.30 × Ir1; Ir2 ±10 %; Ir3 ±15 %, drawn at 20 ms.</source>
        <translation>手册未给出曲线，故假定：t = 延时 × (%1·Ir1 / I)² ±20 %，自 1.05 至 1.30 × Ir1 起；Ir2 ±10 %；Ir3 ±15 %，按 20 ms 绘制。</translation>
    </message>
    <message>
        <source>Long-time protection is off: an overload will not trip the breaker.</source>
        <translation>长延时保护已关闭：过载不会使断路器跳闸。</translation>
    </message>
    <message>
        <source>Short-time protection is off.</source>
        <translation>短延时保护已关闭。</translation>
    </message>
    <message>
        <source>Ir2 is at or above Ir3, so the short-time stage never acts.</source>
        <translation>Ir2 不低于 Ir3，短延时段不会动作。</translation>
    </message>
    <message>
        <source>Instantaneous protection is off.</source>
        <translation>瞬时保护已关闭。</translation>
    </message>
    <message>
        <source>Leakage protection is off.</source>
        <translation>漏电保护已关闭。</translation>
    </message>
    <message>
        <source>The instrument refused the request: %1.</source>
        <translation>仪器拒绝了请求：%1。</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>非法功能</translation>
    </message>
    <message>
        <source>illegal address</source>
        <translation>非法地址</translation>
    </message>
    <message>
        <source>illegal value</source>
        <translation>非法数值</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>device busy</source>
        <translation>设备忙</translation>
    </message>
    <message>
        <source>Modbus exception %1</source>
        <translation>Modbus 异常 %1</translation>
    </message>
    <message>
        <source>read coils</source>
        <translation>读线圈</translation>
    </message>
    <message>
        <source>read discrete inputs</source>
        <translation>读离散输入</translation>
    </message>
    <message>
        <source>read holding registers</source>
        <translation>读保持寄存器</translation>
    </message>
    <message>
        <source>read input registers</source>
        <translation>读输入寄存器</translation>
    </message>
    <message>
        <source>write coil</source>
        <translation>写单个线圈</translation>
    </message>
    <message>
        <source>write register</source>
        <translation>写单个寄存器</translation>
    </message>
    <message>
        <source>write coils</source>
        <translation>写多个线圈</translation>
    </message>
    <message>
        <source>write registers</source>
        <translation>写多个寄存器</translation>
    </message>
    <message>
        <source>exception</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Give address, function and data, as in 01 03 00 00 00 02.</source>
        <translation>请给出地址、功能码和数据，如 01 03 00 00 00 02。</translation>
    </message>
    <message>
        <source>Too short for a Modbus frame</source>
        <translation>长度不足以构成 Modbus 报文</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Byte count</source>
        <translation>字节数</translation>
    </message>
    <message>
        <source>Write acknowledged</source>
        <translation>写入已确认</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>起始寄存器</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写入 %1</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>未发送</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>正在发送</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>已验证</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未改变</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>结果未知</translation>
    </message>
    <message>
        <source>Outcome unknown: it was sent once, and could not be confirmed.</source>
        <translation>结果未知：已发送一次，但无法确认。</translation>
    </message>
    <message>
        <source>Check the instrument before you send it again.</source>
        <translation>再次发送前请先检查仪器。</translation>
    </message>
    <message>
        <source>The baud rate must be from 50 to 4000000.</source>
        <translation>波特率须为 50 至 4000000。</translation>
    </message>
    <message>
        <source>The time-out must be from 1 to 600000 ms, and the gap from 0 to 600000 ms.</source>
        <translation>超时须为 1 至 600000 ms，帧间隔须为 0 至 600000 ms。</translation>
    </message>
    <message>
        <source>%1 has no address.</source>
        <translation>%1 没有地址。</translation>
    </message>
    <message>
        <source>The address must be from %1 to %2.</source>
        <translation>地址须为 %1 至 %2。</translation>
    </message>
    <message>
        <source>%1 has no option “%2”.</source>
        <translation>%1 没有“%2”选项。</translation>
    </message>
    <message>
        <source>%1: “%2” is not one of its choices.</source>
        <translation>%1：“%2”不是可选值。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许：%1。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 只能读取。</translation>
    </message>
    <message>
        <source>%1: “%2” is not valid.</source>
        <translation>%1：“%2”无效。</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number.</source>
        <translation>%1：“%2”不是数字。</translation>
    </message>
    <message>
        <source>%1: %2 is out of range.</source>
        <translation>%1：%2 超出范围。</translation>
    </message>
    <message>
        <source>%1: %2 is finer than the instrument can store.</source>
        <translation>%1：%2 超出仪器可存储的精度。</translation>
    </message>
    <message>
        <source>The nearest value is %1.</source>
        <translation>最接近的值为 %1。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>what the instrument offers</source>
        <translation>仪器提供的选项</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 或以上</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>任意数字</translation>
    </message>
    <message>
        <source>“%1” is not known here.</source>
        <translation>无法识别“%1”。</translation>
    </message>
    <message>
        <source>Known keys include: %1.</source>
        <translation>已知的键包括：%1。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Ramp and hold together must last from one second to a week.</source>
        <translation>斜坡与保持时间之和须为一秒至一周。</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>power-on setpoint</source>
        <translation>上电设定值</translation>
    </message>
    <message>
        <source>full scale</source>
        <translation>满量程</translation>
    </message>
    <message>
        <source>gas</source>
        <translation>气体</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>firmware version</source>
        <translation>固件版本</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>span</source>
        <translation>跨度</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>零点</translation>
    </message>
    <message>
        <source>zero to the factory value</source>
        <translation>零点为出厂值</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置%1</translation>
    </message>
    <message>
        <source>LRC</source>
        <translation>LRC</translation>
    </message>
    <message>
        <source>This writes the power-on setpoint to flash, which wears, and starts that flow now.</source>
        <translation>这会把上电设定值写入闪存（有磨损），并立即以该流量供气。</translation>
    </message>
    <message>
        <source>This moves the gas valve, without any range check.</source>
        <translation>这会使气阀动作，且不做范围检查。</translation>
    </message>
    <message>
        <source>This changes the flow calibration.</source>
        <translation>这会改变流量校准。</translation>
    </message>
    <message>
        <source>Flow setpoint</source>
        <translation>流量设定值</translation>
    </message>
    <message>
        <source>The flow to deliver now. It is kept in RAM and lost at power-off.</source>
        <translation>当前要输出的流量。存于 RAM，断电即丢失。</translation>
    </message>
    <message>
        <source>Power-on setpoint</source>
        <translation>上电设定值</translation>
    </message>
    <message>
        <source>The flow after every power-up. It is kept in flash, which wears with each write.</source>
        <translation>每次上电后的流量。存于闪存，每次写入都有磨损。</translation>
    </message>
    <message>
        <source>Gas flows at the power-on setpoint now and after every power-up, with nobody present. The write wears the flash.</source>
        <translation>现在及每次上电后，即使无人在场，气体也会按上电设定值流动。写入会磨损闪存。</translation>
    </message>
    <message>
        <source>The factor on the measured flow, normally close to 1.</source>
        <translation>作用于实测流量的系数，通常接近 1。</translation>
    </message>
    <message>
        <source>The span changes the calibration, and with it the flow that is really delivered.</source>
        <translation>跨度会改变校准，从而改变实际输出的流量。</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>满量程</translation>
    </message>
    <message>
        <source>The largest flow that it is calibrated for.</source>
        <translation>校准的最大流量。</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>气体</translation>
    </message>
    <message>
        <source>The gas that it is calibrated for.</source>
        <translation>校准所用的气体。</translation>
    </message>
    <message>
        <source>The unit of flow and setpoints.</source>
        <translation>流量和设定值的单位。</translation>
    </message>
    <message>
        <source>Set at the factory</source>
        <translation>出厂设定</translation>
    </message>
    <message>
        <source>Stop flow</source>
        <translation>停止供气</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>调零</translation>
    </message>
    <message>
        <source>Takes the present reading as zero flow.</source>
        <translation>将当前读数作为零流量。</translation>
    </message>
    <message>
        <source>Zeroing changes the calibration. The gas must be shut off, and the controller warmed up for 15 minutes.</source>
        <translation>调零会改变校准。须先切断气源，并将控制器预热 15 分钟。</translation>
    </message>
    <message>
        <source>Reset zero</source>
        <translation>恢复零点</translation>
    </message>
    <message>
        <source>Returns to the factory zero.</source>
        <translation>恢复出厂零点。</translation>
    </message>
    <message>
        <source>The zero that was set on site is lost, and the flow reading shifts by it.</source>
        <translation>现场设定的零点将丢失，流量读数会随之偏移。</translation>
    </message>
    <message>
        <source>The flow is too low to set the span by.</source>
        <translation>流量太小，无法校准跨度。</translation>
    </message>
    <message>
        <source>Use at least 20 % of full scale, and better close to 100 %.</source>
        <translation>请至少使用满量程的 20 %，最好接近 100 %。</translation>
    </message>
    <message>
        <source>The reference differs from the reading by more than a factor of two.</source>
        <translation>参考值与读数相差两倍以上。</translation>
    </message>
    <message>
        <source>Check its unit, its gas and its standard conditions.</source>
        <translation>请检查其单位、气体和标准状态。</translation>
    </message>
    <message>
        <source>Flow controller</source>
        <translation>流量控制器</translation>
    </message>
    <message>
        <source>RS-232 on three wires without an address, or RS-485 with one.</source>
        <translation>三线 RS-232（无地址），或 RS-485（有地址）。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Request lost</source>
        <translation>请求丢失</translation>
    </message>
    <message>
        <source>Reply lost</source>
        <translation>应答丢失</translation>
    </message>
    <message>
        <source>Reply corrupt</source>
        <translation>应答损坏</translation>
    </message>
    <message>
        <source>Reply truncated</source>
        <translation>应答截断</translation>
    </message>
    <message>
        <source>Reply doubled</source>
        <translation>应答重复</translation>
    </message>
    <message>
        <source>Reply late</source>
        <translation>应答迟到</translation>
    </message>
    <message>
        <source>Noise before the reply</source>
        <translation>应答前有干扰</translation>
    </message>
    <message>
        <source>Another address answers</source>
        <translation>其他地址应答</translation>
    </message>
    <message>
        <source>Endless stream</source>
        <translation>无休止的数据流</translation>
    </message>
    <message>
        <source>Instrument restarts</source>
        <translation>仪器重启</translation>
    </message>
    <message>
        <source>Bytes arrive one by one</source>
        <translation>字节逐个到达</translation>
    </message>
    <message>
        <source>USB bursts every 16 ms</source>
        <translation>每 16 ms 一批 USB 数据</translation>
    </message>
    <message>
        <source>Adapter echoes</source>
        <translation>适配器回显</translation>
    </message>
    <message>
        <source>“%1” needs a number from 0 to %2.</source>
        <translation>“%1”须为 0 至 %2 的数字。</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>自检</translation>
    </message>
    <message>
        <source>Tests RAM, timer, analog circuit, keypad, ROM and NVRAM.</source>
        <translation>测试 RAM、定时器、模拟电路、键盘、ROM 和 NVRAM。</translation>
    </message>
    <message>
        <source>Echo test</source>
        <translation>回显测试</translation>
    </message>
    <message>
        <source>Sends patterns and counts those that do not come back intact.</source>
        <translation>发送测试码型，并统计未完好返回的数量。</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>码型数</translation>
    </message>
    <message>
        <source>Keypad test</source>
        <translation>键盘测试</translation>
    </message>
    <message>
        <source>Makes the meter report each key that is pressed on it.</source>
        <translation>让仪表报告其上按下的每个键。</translation>
    </message>
    <message>
        <source>USP &lt;645&gt; check</source>
        <translation>USP &lt;645&gt; 检查</translation>
    </message>
    <message>
        <source>Compares uncompensated conductivity with the stage 1 limit.</source>
        <translation>将未补偿电导率与第 1 阶段限值比较。</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Presses a key of the front panel, and shows the display.</source>
        <translation>按下面板上的一个键，并显示屏幕内容。</translation>
    </message>
    <message>
        <source>The remote keys act like the meter&apos;s own: they can change setpoints, outputs and calibration, without review or read-back.</source>
        <translation>远程按键与仪表自身的按键相同：可更改设定点、输出和校准，且不经检查和回读。</translation>
    </message>
    <message>
        <source>Leave the menus</source>
        <translation>退出菜单</translation>
    </message>
    <message>
        <source>Returns the display to the measurements.</source>
        <translation>使屏幕返回测量画面。</translation>
    </message>
    <message>
        <source>Display a message</source>
        <translation>显示消息</translation>
    </message>
    <message>
        <source>Shows a text on the meter for about five seconds.</source>
        <translation>在仪表上显示文字约五秒。</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>1 to 16 ASCII characters</source>
        <translation>1 至 16 个 ASCII 字符</translation>
    </message>
    <message>
        <source>Drive an analog output</source>
        <translation>强制模拟输出</translation>
    </message>
    <message>
        <source>Holds an output at a test current.</source>
        <translation>将输出保持在测试电流。</translation>
    </message>
    <message>
        <source>This drives the plant&apos;s 4–20 mA signal: whatever it controls or alarms will react. Put the loop in manual first. To return to measuring, reset the measurements; if the output stays put, switch the meter off and on.</source>
        <translation>这会驱动装置的 4–20 mA 信号：相关的控制和报警都会响应。请先将回路切到手动。要恢复测量，请复位测量；若输出不变，请将仪表断电重启。</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>Start automatic output</source>
        <translation>开始自动输出</translation>
    </message>
    <message>
        <source>Makes the meter send its measurements every second.</source>
        <translation>让仪表每秒发送一次测量值。</translation>
    </message>
    <message>
        <source>Stop automatic output</source>
        <translation>停止自动输出</translation>
    </message>
    <message>
        <source>Makes the meter send only when asked.</source>
        <translation>让仪表只在被请求时发送。</translation>
    </message>
    <message>
        <source>Reset the measurements</source>
        <translation>复位测量</translation>
    </message>
    <message>
        <source>Clears the averaging buffers.</source>
        <translation>清空平均值缓冲区。</translation>
    </message>
    <message>
        <source>Readings, outputs and relays may jump while the averages fill again.</source>
        <translation>平均值重新建立期间，读数、输出和继电器可能跳变。</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>Returns every setting to its default.</source>
        <translation>将所有设置恢复为默认值。</translation>
    </message>
    <message>
        <source>Every setting is lost: cell constants, setpoints, relays, outputs, password and line settings. Save a profile first.</source>
        <translation>所有设置都将丢失：电极常数、设定点、继电器、输出、密码和通信参数。请先保存配置文件。</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s eight characters.</source>
        <translation>%1 无法用仪表的八个字符表示。</translation>
    </message>
    <message>
        <source>Allowed: 0, or a size from 1e-11 to below 1e12.</source>
        <translation>允许：0，或绝对值不小于 1e-11 且小于 1e12。</translation>
    </message>
    <message>
        <source>invalid command or parameter</source>
        <translation>命令或参数无效</translation>
    </message>
    <message>
        <source>overrun: too many characters or commands</source>
        <translation>溢出：字符或命令过多</translation>
    </message>
    <message>
        <source>parity error</source>
        <translation>奇偶校验错误</translation>
    </message>
    <message>
        <source>framing error, most likely from noise</source>
        <translation>帧错误，多由干扰引起</translation>
    </message>
    <message>
        <source>The meter reports error %1: %2.</source>
        <translation>仪表报告错误 %1：%2。</translation>
    </message>
    <message>
        <source>not in the manual</source>
        <translation>手册中未列出</translation>
    </message>
    <message>
        <source>timer</source>
        <translation>定时器</translation>
    </message>
    <message>
        <source>analog circuit</source>
        <translation>模拟电路</translation>
    </message>
    <message>
        <source>keypad</source>
        <translation>键盘</translation>
    </message>
    <message>
        <source>unknown test %1</source>
        <translation>未知测试 %1</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>A parameter that is not in the manual</source>
        <translation>手册中未列出的参数</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Read the measurements</source>
        <translation>读取测量值</translation>
    </message>
    <message>
        <source>Model %1, version %2</source>
        <translation>型号 %1，版本 %2</translation>
    </message>
    <message>
        <source>Display: “%1”</source>
        <translation>屏幕：“%1”</translation>
    </message>
    <message>
        <source>The meter has restarted.</source>
        <translation>仪表已重启。</translation>
    </message>
    <message>
        <source>Self-test failed: %1.</source>
        <translation>自检失败：%1。</translation>
    </message>
    <message>
        <source>Press %1</source>
        <translation>按 %1</translation>
    </message>
    <message>
        <source>%1 was pressed</source>
        <translation>已按下 %1</translation>
    </message>
    <message>
        <source>Show “%1”</source>
        <translation>显示“%1”</translation>
    </message>
    <message>
        <source>Drive output %1 to %2 mA</source>
        <translation>将输出 %1 强制为 %2 mA</translation>
    </message>
    <message>
        <source>This can reset the meter to its factory settings, calibration included.</source>
        <translation>这可能使仪表恢复出厂设置，包括校准。</translation>
    </message>
    <message>
        <source>This completes whatever half-sent command the meter holds, which could be a factory reset.</source>
        <translation>这会补全仪表中尚未发完的命令，而它可能是恢复出厂设置。</translation>
    </message>
    <message>
        <source>The 4–20 mA signal to the plant changes at once.</source>
        <translation>送往装置的 4–20 mA 信号会立即改变。</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>电阻率</translation>
    </message>
    <message>
        <source>Conductivity, compensated</source>
        <translation>电导率（已补偿）</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>温度（°C）</translation>
    </message>
    <message>
        <source>Temperature in °F</source>
        <translation>温度（°F）</translation>
    </message>
    <message>
        <source>Total dissolved solids</source>
        <translation>溶解性总固体</translation>
    </message>
    <message>
        <source>Percent rejection</source>
        <translation>脱盐率</translation>
    </message>
    <message>
        <source>Conductivity in S/m</source>
        <translation>电导率（S/m）</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Conductivity, uncompensated</source>
        <translation>电导率（未补偿）</translation>
    </message>
    <message>
        <source>Resistance of the RTD</source>
        <translation>热电阻阻值</translation>
    </message>
    <message>
        <source>Percent saturation</source>
        <translation>饱和度</translation>
    </message>
    <message>
        <source>Auto-ranging</source>
        <translation>自动量程</translation>
    </message>
    <message>
        <source>Micro</source>
        <translation>微</translation>
    </message>
    <message>
        <source>Milli</source>
        <translation>毫</translation>
    </message>
    <message>
        <source>No multiplier</source>
        <translation>无倍率</translation>
    </message>
    <message>
        <source>Kilo</source>
        <translation>千</translation>
    </message>
    <message>
        <source>Mega</source>
        <translation>兆</translation>
    </message>
    <message>
        <source>%1: mode</source>
        <translation>%1：模式</translation>
    </message>
    <message>
        <source>What this measurement shows.</source>
        <translation>此测量显示的量。</translation>
    </message>
    <message>
        <source>Setpoints, relays and analog outputs on this measurement will act on a different quantity.</source>
        <translation>此测量上的设定点、继电器和模拟输出将作用于另一个量。</translation>
    </message>
    <message>
        <source>%1: range</source>
        <translation>%1：量程</translation>
    </message>
    <message>
        <source>The multiplier on the meter&apos;s display.</source>
        <translation>仪表屏幕上的倍率。</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Setpoint %1 signal</source>
        <translation>设定点 %1 信号</translation>
    </message>
    <message>
        <source>The measurement that it watches.</source>
        <translation>所监视的测量。</translation>
    </message>
    <message>
        <source>Setpoint %1 type</source>
        <translation>设定点 %1 类型</translation>
    </message>
    <message>
        <source>Whether it acts above the value, below it, or by the USP limit.</source>
        <translation>高于该值、低于该值或按 USP 限值动作。</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Setpoint %1 value</source>
        <translation>设定点 %1 数值</translation>
    </message>
    <message>
        <source>The level at which it acts, in the unit of its signal.</source>
        <translation>动作阈值，单位与其信号相同。</translation>
    </message>
    <message>
        <source>Setpoint %1 relay</source>
        <translation>设定点 %1 继电器</translation>
    </message>
    <message>
        <source>The relay that it switches.</source>
        <translation>所控制的继电器。</translation>
    </message>
    <message>
        <source>Setpoint %1 acts on error</source>
        <translation>设定点 %1 出错时动作</translation>
    </message>
    <message>
        <source>Whether it acts while the cell is faulty or over range.</source>
        <translation>电极故障或超量程时是否动作。</translation>
    </message>
    <message>
        <source>Setpoint %1</source>
        <translation>设定点 %1</translation>
    </message>
    <message>
        <source>Relay %1 delay</source>
        <translation>继电器 %1 延时</translation>
    </message>
    <message>
        <source>How long a setpoint must be exceeded before the relay switches.</source>
        <translation>超过设定点多久后继电器动作。</translation>
    </message>
    <message>
        <source>Relay %1 hysteresis</source>
        <translation>继电器 %1 回差</translation>
    </message>
    <message>
        <source>How far the value must come back before the relay lets go.</source>
        <translation>数值回落多少后继电器释放。</translation>
    </message>
    <message>
        <source>Relay %1 action</source>
        <translation>继电器 %1 动作方式</translation>
    </message>
    <message>
        <source>An inverted relay is energised until its setpoint acts.</source>
        <translation>反向继电器在设定点动作前保持吸合。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>The relay switches at once, and with it whatever it controls.</source>
        <translation>继电器及其所控设备会立即切换。</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>继电器</translation>
    </message>
    <message>
        <source>Output %1 signal</source>
        <translation>输出 %1 信号</translation>
    </message>
    <message>
        <source>The measurement that it carries.</source>
        <translation>所输出的测量。</translation>
    </message>
    <message>
        <source>Output %1 at 4 mA</source>
        <translation>输出 %1 的 4 mA 值</translation>
    </message>
    <message>
        <source>The value at the bottom of the scale.</source>
        <translation>量程下限值。</translation>
    </message>
    <message>
        <source>Output %1 at 20 mA</source>
        <translation>输出 %1 的 20 mA 值</translation>
    </message>
    <message>
        <source>The value at the top of the scale.</source>
        <translation>量程上限值。</translation>
    </message>
    <message>
        <source>Output %1 on error</source>
        <translation>输出 %1 出错时</translation>
    </message>
    <message>
        <source>Where it goes while the cell is faulty or over range.</source>
        <translation>电极故障或超量程时的输出。</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Channel %1 compensation</source>
        <translation>通道 %1 温度补偿</translation>
    </message>
    <message>
        <source>How conductivity is referred to 25 °C.</source>
        <translation>电导率折算到 25 °C 的方式。</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Cation</source>
        <translation>阳离子</translation>
    </message>
    <message>
        <source>Alcohol</source>
        <translation>醇类</translation>
    </message>
    <message>
        <source>Channel %1 linear coefficient</source>
        <translation>通道 %1 线性系数</translation>
    </message>
    <message>
        <source>Used with linear compensation only.</source>
        <translation>仅用于线性补偿。</translation>
    </message>
    <message>
        <source>Channel %1 temperature source</source>
        <translation>通道 %1 温度来源</translation>
    </message>
    <message>
        <source>The cell&apos;s sensor, or the manual value.</source>
        <translation>电极内的传感器，或手动值。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Channel %1 manual temperature</source>
        <translation>通道 %1 手动温度</translation>
    </message>
    <message>
        <source>Used while the source is manual.</source>
        <translation>来源为手动时使用。</translation>
    </message>
    <message>
        <source>Channel %1 averaging</source>
        <translation>通道 %1 平均</translation>
    </message>
    <message>
        <source>More averaging is steadier and slower.</source>
        <translation>平均越多越稳定，响应越慢。</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>特殊</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>电源频率</translation>
    </message>
    <message>
        <source>Match the supply, to reject its hum.</source>
        <translation>与电源一致，以抑制工频干扰。</translation>
    </message>
    <message>
        <source>Compensation and filtering</source>
        <translation>补偿和滤波</translation>
    </message>
    <message>
        <source>Channel %1 cell</source>
        <translation>通道 %1 电极</translation>
    </message>
    <message>
        <source>Channel %1 temperature</source>
        <translation>通道 %1 温度</translation>
    </message>
    <message>
        <source>From the sensor&apos;s label or certificate.</source>
        <translation>见传感器的标签或证书。</translation>
    </message>
    <message>
        <source>Cell constants are the calibration. Every reading, setpoint and output of that channel shifts with them.</source>
        <translation>电极常数即校准值。该通道的所有读数、设定点和输出都会随之偏移。</translation>
    </message>
    <message>
        <source>%1 multiplier</source>
        <translation>%1乘数</translation>
    </message>
    <message>
        <source>%1 adder</source>
        <translation>%1加数</translation>
    </message>
    <message>
        <source>Cell constants</source>
        <translation>电极常数</translation>
    </message>
    <message>
        <source>Displayed measurements</source>
        <translation>显示的测量</translation>
    </message>
    <message>
        <source>The pair on the meter&apos;s display.</source>
        <translation>仪表屏幕上显示的一对测量。</translation>
    </message>
    <message>
        <source>Both primaries</source>
        <translation>两个主测量</translation>
    </message>
    <message>
        <source>Both secondaries</source>
        <translation>两个副测量</translation>
    </message>
    <message>
        <source>Channel A</source>
        <translation>通道 A</translation>
    </message>
    <message>
        <source>Channel B</source>
        <translation>通道 B</translation>
    </message>
    <message>
        <source>Scroll the display</source>
        <translation>滚动显示</translation>
    </message>
    <message>
        <source>Shows the pairs in turn.</source>
        <translation>轮流显示各对测量。</translation>
    </message>
    <message>
        <source>Measurements per line</source>
        <translation>每行测量数</translation>
    </message>
    <message>
        <source>How many share the display.</source>
        <translation>同屏显示的数量。</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Switches on the locks below.</source>
        <translation>启用下列锁定。</translation>
    </message>
    <message>
        <source>Locked keys need the password at the meter.</source>
        <translation>被锁定的键须在仪表上输入密码。</translation>
    </message>
    <message>
        <source>the display keys</source>
        <translation>显示键</translation>
    </message>
    <message>
        <source>Lock %1</source>
        <translation>锁定 %1</translation>
    </message>
    <message>
        <source>Takes effect while lockout is on.</source>
        <translation>启用锁定时生效。</translation>
    </message>
    <message>
        <source>Opens locked keys at the meter.</source>
        <translation>用于在仪表上解锁按键。</translation>
    </message>
    <message>
        <source>five digits</source>
        <translation>五位数字</translation>
    </message>
    <message>
        <source>Automatic output</source>
        <translation>自动输出</translation>
    </message>
    <message>
        <source>Sends the measurements unasked.</source>
        <translation>主动发送测量值。</translation>
    </message>
    <message>
        <source>Output interval</source>
        <translation>输出间隔</translation>
    </message>
    <message>
        <source>The time between automatic outputs.</source>
        <translation>两次自动输出之间的时间。</translation>
    </message>
    <message>
        <source>The meter restarts its measurements and answers only with the new line settings. Fieldbench follows it; other equipment does not.</source>
        <translation>仪表将重新开始测量，且只按新通信参数应答。Fieldbench 会随之切换，其他设备不会。</translation>
    </message>
    <message>
        <source>Even parity is the only check on most of the meter&apos;s replies.</source>
        <translation>对仪表的多数应答而言，偶校验是唯一的校验手段。</translation>
    </message>
    <message>
        <source>A primary</source>
        <translation>A 主测量</translation>
    </message>
    <message>
        <source>A secondary</source>
        <translation>A 副测量</translation>
    </message>
    <message>
        <source>B primary</source>
        <translation>B 主测量</translation>
    </message>
    <message>
        <source>B secondary</source>
        <translation>B 副测量</translation>
    </message>
    <message>
        <source>Water analyser</source>
        <translation>水质分析仪</translation>
    </message>
    <message>
        <source>RS-232 or RS-422 at terminal block TB4. An isolator keeps ground loops out of the measurement.</source>
        <translation>RS-232 或 RS-422，接端子排 TB4。隔离器可避免地环路影响测量。</translation>
    </message>
    <message>
        <source>Data checksum</source>
        <translation>数据校验和</translation>
    </message>
    <message>
        <source>The rule that data lines must fit. Ignore it only for a meter that fits neither.</source>
        <translation>数据行须符合的规则。仅当两种都不符合时才忽略。</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>累加和</translation>
    </message>
    <message>
        <source>Ignore (unsafe)</source>
        <translation>忽略（不安全）</translation>
    </message>
    <message>
        <source>Setpoint %1, high</source>
        <translation>设定点 %1，上限</translation>
    </message>
    <message>
        <source>Setpoint %1, low</source>
        <translation>设定点 %1，下限</translation>
    </message>
    <message>
        <source>XMODEM block %1</source>
        <translation>XMODEM 数据块 %1</translation>
    </message>
    <message>
        <source>XMODEM: end of file</source>
        <translation>XMODEM：文件结束</translation>
    </message>
    <message>
        <source>XMODEM: block accepted</source>
        <translation>XMODEM：数据块已接收</translation>
    </message>
    <message>
        <source>XMODEM: send the block</source>
        <translation>XMODEM：请发送数据块</translation>
    </message>
    <message>
        <source>XMODEM: cancel</source>
        <translation>XMODEM：取消</translation>
    </message>
    <message>
        <source>XMODEM: start with CRC</source>
        <translation>XMODEM：以 CRC 方式开始</translation>
    </message>
    <message>
        <source>The instrument cancelled the transfer.</source>
        <translation>仪器取消了传输。</translation>
    </message>
    <message>
        <source>A block of the transfer went missing.</source>
        <translation>传输中丢失了一个数据块。</translation>
    </message>
    <message>
        <source>The transfer is larger than %1 MiB.</source>
        <translation>传输量超过 %1 MiB。</translation>
    </message>
    <message>
        <source>%1 kB received</source>
        <translation>已接收 %1 kB</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Daily means</source>
        <translation>日均值</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>日志不完整。</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>点击“下载”以读取。</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
    <message>
        <source>Nothing has happened since it was connected.</source>
        <translation>连接以来没有事件。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Long-time</source>
        <translation>长延时</translation>
    </message>
    <message>
        <source>Short-time</source>
        <translation>短延时</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>瞬时</translation>
    </message>
    <message>
        <source>Current (A)</source>
        <translation>电流（A）</translation>
    </message>
    <message>
        <source>Trip time (s)</source>
        <translation>脱扣时间（s）</translation>
    </message>
    <message>
        <source>Logged faults</source>
        <translation>已记录的故障</translation>
    </message>
    <message>
        <source>Now %1 A</source>
        <translation>当前 %1 A</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调整前</translation>
    </message>
    <message>
        <source>Trip curve</source>
        <translation>脱扣曲线</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Say which with --date-order dmy or --date-order mdy.</source>
        <translation>请用 --date-order dmy 或 --date-order mdy 指定。</translation>
    </message>
    <message>
        <source>These are the frames of %1. --port chooses among: %2.</source>
        <translation>这些是 %1 的报文。--port 可选：%2。</translation>
    </message>
    <message>
        <source>The zero test over an E-BAM data file</source>
        <translation>对 E-BAM 数据文件做零点测试</translation>
    </message>
    <message>
        <source>The report of a job</source>
        <translation>作业的报告</translation>
    </message>
    <message>
        <source>No serial ports were found.</source>
        <translation>未找到串口。</translation>
    </message>
    <message>
        <source>The reply has a bad checksum.</source>
        <translation>应答的校验和错误。</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>请检查波特率和校验位，再检查电缆。</translation>
    </message>
    <message>
        <source>List the serial ports</source>
        <translation>列出串口</translation>
    </message>
    <message>
        <source>Test the line, and say what is wrong with it</source>
        <translation>测试线路并指出问题</translation>
    </message>
    <message>
        <source>Add framing and checksum; needs only --instrument</source>
        <translation>添加帧头帧尾和校验和；只需 --instrument</translation>
    </message>
    <message>
        <source>Complete a frame, send it and decode the reply</source>
        <translation>补全报文、发送并解析应答</translation>
    </message>
    <message>
        <source>Configures and diagnoses serial instruments. Commands:</source>
        <translation>配置和诊断串口仪器。命令：</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 the instrument or the line failed, 2 wrong usage (nothing was written), 3 differences found.</source>
        <translation>退出状态：0 完成，1 仪器或线路故障，2 用法错误（未写入），3 发现差异。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>输出 JSON。</translation>
    </message>
    <message>
        <source>Confirm a guarded write or command.</source>
        <translation>确认受保护的写入或命令。</translation>
    </message>
    <message>
        <source>Allow settings that are for service staff.</source>
        <translation>允许维修人员专用的设置。</translation>
    </message>
    <message>
        <source>Record into this job file.</source>
        <translation>记录到此作业文件。</translation>
    </message>
    <message>
        <source>Write the frames to this file.</source>
        <translation>将报文写入此文件。</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas.</source>
        <translation>CSV 使用分号分隔，逗号作小数点。</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>未给出命令。</translation>
    </message>
    <message>
        <source>“%1” is not a command.</source>
        <translation>“%1”不是命令。</translation>
    </message>
    <message>
        <source>The commands are: %1.</source>
        <translation>命令有：%1。</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>参见 --help。</translation>
    </message>
    <message>
        <source>The record of this run is incomplete.</source>
        <translation>本次运行的记录不完整。</translation>
    </message>
    <message>
        <source>Model, serial number and firmware</source>
        <translation>型号、序列号和固件</translation>
    </message>
    <message>
        <source>One reading</source>
        <translation>读取一次</translation>
    </message>
    <message>
        <source>Readings as they come, as CSV</source>
        <translation>以 CSV 连续输出读数</translation>
    </message>
    <message>
        <source>Download a log as CSV</source>
        <translation>将日志下载为 CSV</translation>
    </message>
    <message>
        <source>read only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>belongs to one unit</source>
        <translation>单机专属</translation>
    </message>
    <message>
        <source>%1 belongs to one unit, and was left alone. --include %1 applies it.</source>
        <translation>%1 为单机专属，未作更改。用 --include %1 可应用。</translation>
    </message>
    <message>
        <source>Only “profile diff” takes two files.</source>
        <translation>只有“profile diff”接受两个文件。</translation>
    </message>
    <message>
        <source>The keys of the settings, and what each allows</source>
        <translation>各设置的键及其允许值</translation>
    </message>
    <message>
        <source>Read settings</source>
        <translation>读取设置</translation>
    </message>
    <message>
        <source>Validate, write and read back</source>
        <translation>校验、写入并回读</translation>
    </message>
    <message>
        <source>Carry out an action, or list them</source>
        <translation>执行操作，或列出全部操作</translation>
    </message>
    <message>
        <source>Configures and diagnoses serial instruments.</source>
        <translation>配置和诊断串口仪器。</translation>
    </message>
    <message>
        <source>Start with the simulated instruments.</source>
        <translation>以模拟仪器启动。</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number from %3 to %4.</source>
        <translation>%1：“%2”不是 %3 至 %4 的整数。</translation>
    </message>
    <message>
        <source>The type of instrument is missing.</source>
        <translation>缺少仪器类型。</translation>
    </message>
    <message>
        <source>Give --instrument with one of: %1.</source>
        <translation>请用 --instrument 指定其中之一：%1。</translation>
    </message>
    <message>
        <source>The parity must be none, even or odd.</source>
        <translation>校验位须为 none、even 或 odd。</translation>
    </message>
    <message>
        <source>The stop bits must be 1, 1.5 or 2.</source>
        <translation>停止位须为 1、1.5 或 2。</translation>
    </message>
    <message>
        <source>Decimal, or hex with 0x.</source>
        <translation>十进制，或以 0x 开头的十六进制。</translation>
    </message>
    <message>
        <source>How long to wait for a reply.</source>
        <translation>等待应答的时间。</translation>
    </message>
    <message>
        <source>The pause before a request.</source>
        <translation>发送请求前的间隔。</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>禁止一切写入。</translation>
    </message>
    <message>
        <source>A frame needs a time, a direction and its bytes.</source>
        <translation>报文须有时间、方向和字节。</translation>
    </message>
    <message>
        <source>This is not a capture: it does not start with “fieldbench-capture”.</source>
        <translation>这不是报文记录：开头不是“fieldbench-capture”。</translation>
    </message>
    <message>
        <source>The capture does not say what was connected.</source>
        <translation>报文记录未说明连接的是什么。</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Order or ticket</source>
        <translation>订单号或工单号</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The job has no frames of that port.</source>
        <translation>作业中没有该端口的报文。</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>现有：%1。</translation>
    </message>
    <message>
        <source>That is the job file itself.</source>
        <translation>这就是作业文件本身。</translation>
    </message>
    <message>
        <source>What</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The lowest and the highest value of each minute.</source>
        <translation>每分钟的最小值和最大值。</translation>
    </message>
    <message>
        <source>It has more than 1000 settings.</source>
        <translation>设置项超过 1000 个。</translation>
    </message>
    <message>
        <source>“%1” must be a number or a name in quotes.</source>
        <translation>“%1”须为数字或带引号的名称。</translation>
    </message>
    <message>
        <source>“%1” is there twice.</source>
        <translation>“%1”出现了两次。</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>这不是有效的 JSON（%1）。</translation>
    </message>
    <message>
        <source>This is not a Fieldbench profile.</source>
        <translation>这不是 Fieldbench 配置文件。</translation>
    </message>
    <message>
        <source>The profile has no settings.</source>
        <translation>配置文件中没有设置。</translation>
    </message>
    <message>
        <source>The profile is for the type “%1”, not “%2”.</source>
        <translation>配置文件适用于“%1”类型，而非“%2”。</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>SIMULATED: this report holds data from simulated instruments. It is no record of real equipment.</source>
        <translation>模拟：本报告含有模拟仪器的数据，不能作为真实设备的记录。</translation>
    </message>
    <message>
        <source>Visit started</source>
        <translation>作业开始时间</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>已更改的设置</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>合格的测试</translation>
    </message>
    <message>
        <source>Engineer: name, date, signature</source>
        <translation>工程师：姓名、日期、签字</translation>
    </message>
    <message>
        <source>Customer: name, date, signature</source>
        <translation>客户：姓名、日期、签字</translation>
    </message>
    <message>
        <source>%1 records, from %2 to %3.</source>
        <translation>%1 条记录，从 %2 到 %3。</translation>
    </message>
    <message>
        <source>SIMULATED: this is not a real instrument.</source>
        <translation>模拟：这不是真实的仪器。</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Changes and commands</source>
        <translation>更改和命令</translation>
    </message>
    <message>
        <source>Readings during the visit</source>
        <translation>作业期间的读数</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>These are the last %1 of %2 entries. The job file has them all.</source>
        <translation>这是 %2 条中的最后 %1 条。全部内容见作业文件。</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, not text.</source>
        <translation>这是工作簿或压缩包，不是文本。</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>请将其另存为 CSV。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>这不是文本文件。</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MiB.</source>
        <translation>超过了 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>Check the folder and the free space.</source>
        <translation>请检查文件夹和剩余空间。</translation>
    </message>
    <message>
        <source>It has format version %1, and this Fieldbench knows up to %2.</source>
        <translation>其格式版本为 %1，而此 Fieldbench 最高支持 %2。</translation>
    </message>
    <message>
        <source>Open it with a newer Fieldbench.</source>
        <translation>请用较新的 Fieldbench 打开。</translation>
    </message>
    <message>
        <source>Cannot listen on TCP port %1: %2.</source>
        <translation>无法监听 TCP 端口 %1：%2。</translation>
    </message>
    <message>
        <source>Answer as a capture or a job file recorded it.</source>
        <translation>按报文记录或作业文件中的记录应答。</translation>
    </message>
    <message>
        <source>Make this link to a new pseudo-terminal.</source>
        <translation>创建指向新伪终端的链接。</translation>
    </message>
    <message>
        <source>Listen on this loopback port; 0 picks a free one.</source>
        <translation>监听此环回端口；0 表示任选空闲端口。</translation>
    </message>
    <message>
        <source>Line faults, as KIND[=RATE],… with all=RATE, seed=N and late-ms=N. Kinds: %1.</source>
        <translation>线路故障，格式为 KIND[=RATE],…，另有 all=RATE、seed=N 和 late-ms=N。种类：%1。</translation>
    </message>
    <message>
        <source>Set a control, such as load=300.</source>
        <translation>设置一个控制量，如 load=300。</translation>
    </message>
    <message>
        <source>List the controls, and exit.</source>
        <translation>列出控制量后退出。</translation>
    </message>
    <message>
        <source>On a pseudo-terminal, garble a client that has another baud rate.</source>
        <translation>在伪终端上，对波特率不同的客户端输出乱码。</translation>
    </message>
    <message>
        <source>%1 has no simulator.</source>
        <translation>%1 没有模拟器。</translation>
    </message>
    <message>
        <source>Simulated instrument ready on %1 at %2.</source>
        <translation>模拟仪器已在 %1 上就绪，参数 %2。</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal at %1: %2.</source>
        <translation>无法在 %1 创建伪终端：%2。</translation>
    </message>
    <message>
        <source>Windows has no pseudo-terminals.</source>
        <translation>Windows 没有伪终端。</translation>
    </message>
    <message>
        <source>Use --tcp or --port.</source>
        <translation>请使用 --tcp 或 --port。</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 未连接。</translation>
    </message>
    <message>
        <source>The instrument says that it is a “%1”, not an E-BAM PLUS.</source>
        <translation>仪器自报为“%1”，不是 E-BAM PLUS。</translation>
    </message>
    <message>
        <source>Setpoint %1 no longer switches its relay, so that alarm or control stops.</source>
        <translation>设定点 %1 将不再驱动其继电器，相应的报警或控制随之停止。</translation>
    </message>
    <message>
        <source>Setpoint %1 is off while it is changed, so that no state between switches its relay.</source>
        <translation>修改期间设定点 %1 暂时关闭，以免中间状态使继电器动作。</translation>
    </message>
    <message>
        <source>%1 changes by a factor of a thousand or more. Check the unit.</source>
        <translation>%1 的变化达一千倍以上。请检查单位。</translation>
    </message>
    <message>
        <source>The reading of that channel shifts, and its relays and outputs with it.</source>
        <translation>该通道的读数将改变，其继电器和输出也随之改变。</translation>
    </message>
    <message>
        <source>(as the meter stores it)</source>
        <translation>（仪表内部存储值）</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Detection is not recorded in a job. --capture keeps its frames.</source>
        <translation>自动识别过程不记入作业。可用 --capture 保存其报文。</translation>
    </message>
    <message>
        <source>Left out of the profile, since such a value cannot be written: %1.</source>
        <translation>以下各项的值无法写入，未存入配置文件：%1。</translation>
    </message>
    <message>
        <source>Cause not recorded</source>
        <translation>未记录原因</translation>
    </message>
    <message>
        <source>%1 to the instrument&apos;s limit</source>
        <translation>%1 至仪器上限</translation>
    </message>
    <message>
        <source>%1 keeps its number, so %2 becomes %3. Set it too.</source>
        <translation>%1 的数值不变，因此 %2 将变为 %3。请一并设置。</translation>
    </message>
    <message>
        <source>%1 keeps its number. Check it for the new signal.</source>
        <translation>%1 的数值不变。请确认它适用于新信号。</translation>
    </message>
    <message>
        <source>--%1 works only with: %2.</source>
        <translation>--%1 仅适用于：%2。</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>未发送任何内容。</translation>
    </message>
    <message>
        <source>This reading is impossible.</source>
        <translation>此读数不可能成立。</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>没有参考值。</translation>
    </message>
    <message>
        <source>The flow is too far from %1.</source>
        <translation>流量偏离 %1 过多。</translation>
    </message>
    <message>
        <source>Background during the test</source>
        <translation>测试期间的背景值</translation>
    </message>
    <message>
        <source>Daily means.</source>
        <translation>日均值。</translation>
    </message>
    <message>
        <source>Records carry the beginning of their hour.</source>
        <translation>记录的时间戳为该小时的起点。</translation>
    </message>
    <message>
        <source>The background in force, in mg/m³.</source>
        <translation>当前背景值，单位 mg/m³。</translation>
    </message>
    <message>
        <source>These bytes are not exactly one read, so their effect is not known.</source>
        <translation>这些字节并非恰好一条读取请求，因此其作用未知。</translation>
    </message>
    <message>
        <source>Every instrument on %1</source>
        <translation>%1 上的所有仪器</translation>
    </message>
    <message>
        <source>Address %1 on %2, not %3</source>
        <translation>%2 上的地址 %1，而非 %3</translation>
    </message>
    <message>
        <source>%1: “%2” can mean %3 or %4.</source>
        <translation>%1：“%2”可能表示 %3，也可能表示 %4。</translation>
    </message>
    <message>
        <source>Write it without the comma.</source>
        <translation>请不要使用逗号。</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>无结论</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Not stopped.</source>
        <translation>未停止。</translation>
    </message>
    <message>
        <source>Nothing was sent: nothing that can be stopped is connected and writable.</source>
        <translation>未发送任何内容：没有已连接、可写入且可停止的仪器。</translation>
    </message>
    <message>
        <source>Stopped and verified: %1 instruments.</source>
        <translation>已停止并验证：%1 台仪器。</translation>
    </message>
    <message>
        <source>It needs a setpoint, a ramp time and a hold time.</source>
        <translation>需要设定值、斜坡时间和保持时间。</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>斜坡</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>A programme has 1 to %1 rows.</source>
        <translation>程序应有 1 至 %1 行。</translation>
    </message>
    <message>
        <source>Sets the setpoint to zero, ahead of everything that is queued, and checks that the flow stops.</source>
        <translation>先于所有排队的操作将设定值置零，并检查流量是否停止。</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>%1 cannot be right.</source>
        <translation>%1 不可能正确。</translation>
    </message>
    <message>
        <source>The output would have the same value at 4 mA and at 20 mA, so it could carry no measurement.</source>
        <translation>该输出在 4 mA 和 20 mA 时的值相同，因此无法传递测量值。</translation>
    </message>
    <message>
        <source>Nothing is colder than absolute zero.</source>
        <translation>温度不可能低于绝对零度。</translation>
    </message>
    <message>
        <source>A multiplier at or below 0 makes every reading meaningless.</source>
        <translation>乘数小于或等于 0 会使所有读数失去意义。</translation>
    </message>
    <message>
        <source>%1 is %2, so the readings mean nothing.</source>
        <translation>%1 为 %2，因此读数没有意义。</translation>
    </message>
    <message>
        <source>%1 µS/cm is less than pure water has.</source>
        <translation>%1 µS/cm 低于纯水的电导率。</translation>
    </message>
    <message>
        <source>%1 USP &lt;645&gt; limit</source>
        <translation>%1 USP &lt;645&gt; 限值</translation>
    </message>
    <message>
        <source>No temperature from 0 to 100 °C</source>
        <translation>没有 0 至 100 °C 的温度值</translation>
    </message>
    <message>
        <source>%1 USP &lt;645&gt; margin</source>
        <translation>%1 USP &lt;645&gt; 余量</translation>
    </message>
    <message>
        <source>Channel %1 has an impossible reading.</source>
        <translation>通道 %1 的读数不可能成立。</translation>
    </message>
    <message>
        <source>Go to stage 2</source>
        <translation>进行第 2 阶段</translation>
    </message>
    <message>
        <source>Channel %1 is above the USP &lt;645&gt; stage 1 limit.</source>
        <translation>通道 %1 高于 USP &lt;645&gt; 第 1 阶段限值。</translation>
    </message>
    <message>
        <source>This is not a failure: go on to stage 2.</source>
        <translation>这不代表不合格：请进行第 2 阶段。</translation>
    </message>
    <message>
        <source>USP &lt;645&gt; stage 1</source>
        <translation>USP &lt;645&gt; 第 1 阶段</translation>
    </message>
    <message>
        <source>Channel %1 has an impossible reading, so there is no verdict.</source>
        <translation>通道 %1 的读数不可能成立，因此没有结论。</translation>
    </message>
    <message>
        <source>Check the cell constants, and that the cell is immersed.</source>
        <translation>请检查电导池常数，并确认电导池已浸没。</translation>
    </message>
    <message>
        <source>Channel %1 has no conductivity, or no temperature from 0 to 100 °C, so there is no verdict.</source>
        <translation>通道 %1 没有电导率，或温度不在 0 至 100 °C 之间，因此无法判定。</translation>
    </message>
    <message>
        <source>Check the cell, its cable and that it is immersed.</source>
        <translation>请检查电极及其电缆，并确认电极已浸没。</translation>
    </message>
    <message>
        <source>Channel %1: %2 µS/cm meets the limit of %3 µS/cm.</source>
        <translation>通道 %1：%2 µS/cm 符合 %3 µS/cm 的限值。</translation>
    </message>
    <message>
        <source>Channel %1: %2 µS/cm is above the limit of %3 µS/cm. Go on to stage 2.</source>
        <translation>通道 %1：%2 µS/cm 高于 %3 µS/cm 的限值。请进行第 2 阶段。</translation>
    </message>
    <message>
        <source>No channel measures uncompensated conductivity together with temperature.</source>
        <translation>没有通道同时测量未补偿电导率和温度。</translation>
    </message>
    <message>
        <source>Set the measurement modes first.</source>
        <translation>请先设置测量模式。</translation>
    </message>
    <message>
        <source>From this time on.</source>
        <translation>从此时间起。</translation>
    </message>
    <message>
        <source>Up to this time.</source>
        <translation>到此时间止。</translation>
    </message>
    <message>
        <source>TEXT is hex.</source>
        <translation>TEXT 为十六进制。</translation>
    </message>
    <message>
        <source>Add nothing.</source>
        <translation>不添加任何内容。</translation>
    </message>
    <message>
        <source>Add a wrong checksum.</source>
        <translation>添加错误的校验和。</translation>
    </message>
    <message>
        <source>This file is not a PDF, so it was not replaced.</source>
        <translation>此文件不是 PDF，因此未被替换。</translation>
    </message>
    <message>
        <source>Of a job, the frames of this port.</source>
        <translation>对于作业，取此端口的报文。</translation>
    </message>
    <message>
        <source>Try these addresses for --instrument.</source>
        <translation>为 --instrument 尝试这些地址。</translation>
    </message>
    <message>
        <source>One of the above. COMMAND --help lists its options.</source>
        <translation>上述命令之一。COMMAND --help 列出其选项。</translation>
    </message>
    <message>
        <source>This file is not a profile, so it was not replaced.</source>
        <translation>此文件不是配置文件，因此未被替换。</translation>
    </message>
    <message>
        <source>%1 is unticked in the profile, and was left alone. --include %1 applies it.</source>
        <translation>%1 在配置文件中未勾选，保持不变。用 --include %1 可应用它。</translation>
    </message>
    <message>
        <source>apply: also these settings, which are unticked or belong to one unit; or all.</source>
        <translation>apply：同时应用这些未勾选或仅属于单台仪器的设置；或 all。</translation>
    </message>
    <message>
        <source>Stop after this many rows.</source>
        <translation>输出这么多行后停止。</translation>
    </message>
    <message>
        <source>The time between readings; 0 is as fast as the line allows.</source>
        <translation>读数之间的间隔；0 表示线路允许的最快速度。</translation>
    </message>
    <message>
        <source>The last N hours.</source>
        <translation>最近 N 小时。</translation>
    </message>
    <message>
        <source>Use the log&apos;s binary form, where it has one.</source>
        <translation>如日志有二进制形式，则使用该形式。</translation>
    </message>
    <message>
        <source>The profile is missing.</source>
        <translation>缺少配置文件。</translation>
    </message>
    <message>
        <source>Give it as profile=FILE.</source>
        <translation>请以 profile=文件 的形式给出。</translation>
    </message>
    <message>
        <source>Apply the profile</source>
        <translation>应用配置文件</translation>
    </message>
    <message>
        <source>Checks every instrument, then writes the profile&apos;s differences to each.</source>
        <translation>先检查每台仪器，再将与配置文件的差异逐台写入。</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>配置文件</translation>
    </message>
    <message>
        <source>a file</source>
        <translation>一个文件</translation>
    </message>
    <message>
        <source>Addresses on the port</source>
        <translation>端口上的地址</translation>
    </message>
    <message>
        <source>such as 1-4,7</source>
        <translation>例如 1-4,7</translation>
    </message>
    <message>
        <source>Unticked settings to apply too</source>
        <translation>同时应用的未勾选设置</translation>
    </message>
    <message>
        <source>keys with commas between, or all</source>
        <translation>以逗号分隔的键，或 all</translation>
    </message>
    <message>
        <source>Write to the others if one is not ready</source>
        <translation>某台未就绪时仍写入其余仪器</translation>
    </message>
    <message>
        <source>Run a test or another procedure, or list them</source>
        <translation>运行测试或其他流程，或将其列出</translation>
    </message>
    <message>
        <source>A job, a profile, a capture or a data file.</source>
        <translation>作业、配置文件、报文记录或数据文件。</translation>
    </message>
    <message>
        <source>Log frames and decisions on standard error.</source>
        <translation>将报文和处理过程记录到标准错误输出。</translation>
    </message>
    <message>
        <source>“unticked” must be a list of keys.</source>
        <translation>“unticked”必须是键的列表。</translation>
    </message>
    <message>
        <source>This is a job file, so it was not replaced.</source>
        <translation>这是作业文件，因此未被替换。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请选择其他名称。</translation>
    </message>
    <message>
        <source>The background in force is taken to be %1 mg/m³; --background sets it.</source>
        <translation>当前背景值按 %1 mg/m³ 计；可用 --background 指定。</translation>
    </message>
    <message>
        <source>The monitor gives no valid reading in this unit.</source>
        <translation>监测仪没有给出此单位下的有效读数。</translation>
    </message>
    <message>
        <source>The mean is too far from zero for any background to correct. Was the zero filter on?</source>
        <translation>平均值偏离零点过多，任何背景值都无法修正。是否装了零点过滤器？</translation>
    </message>
    <message>
        <source>The breaker reports open, but measures a current.</source>
        <translation>断路器报告已分闸，但仍测到电流。</translation>
    </message>
    <message>
        <source>Treat the circuit as live, and check at the breaker.</source>
        <translation>请将该回路视为带电，并到断路器处检查。</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>提前结束</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Stop it by hand.</source>
        <translation>请手动停止。</translation>
    </message>
    <message>
        <source>Another master is talking on this line: %1 of its requests were heard.</source>
        <translation>此线路上有另一主站在通信：收到了它的 %1 条请求。</translation>
    </message>
    <message>
        <source>The line works, but the device refuses every request.</source>
        <translation>线路正常，但设备拒绝了所有请求。</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>请检查地址和仪器类型。</translation>
    </message>
    <message>
        <source>A gateway answers, but it gets no reply from the instrument.</source>
        <translation>网关有应答，但它收不到仪器的应答。</translation>
    </message>
    <message>
        <source>Check the address, and the gateway&apos;s serial side.</source>
        <translation>请检查地址以及网关的串口侧。</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>正在监听</translation>
    </message>
    <message>
        <source>The adapter echoes what is sent, which Fieldbench allows for.</source>
        <translation>适配器会回显所发送的内容，Fieldbench 已对此作了处理。</translation>
    </message>
    <message>
        <source>Ignore it only for a monitor whose replies never fit. Bypass also sends commands without one.</source>
        <translation>仅当监测仪的应答始终不符时才忽略。“绕过”还会发送不带校验和的命令。</translation>
    </message>
    <message>
        <source>Bypass (unsafe)</source>
        <translation>绕过（不安全）</translation>
    </message>
    <message>
        <source>This breaker does not give its frame rating, so read the current of each step off it.</source>
        <translation>此断路器不提供壳架电流，请在断路器上查看各档的电流。</translation>
    </message>
    <message>
        <source>accepted, still working</source>
        <translation>已接受，仍在处理</translation>
    </message>
    <message>
        <source>negative acknowledge</source>
        <translation>否定确认</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>存储器奇偶校验错误</translation>
    </message>
    <message>
        <source>gateway path unavailable</source>
        <translation>网关路径不可用</translation>
    </message>
    <message>
        <source>gateway target failed to respond</source>
        <translation>网关目标设备无应答</translation>
    </message>
    <message>
        <source>The instrument reports %1.</source>
        <translation>仪器报告 %1。</translation>
    </message>
    <message>
        <source>It has not carried the request out. Try again.</source>
        <translation>它未执行该请求。请重试。</translation>
    </message>
    <message>
        <source>The gateway got no reply from the instrument: %1.</source>
        <translation>网关未收到仪器的应答：%1。</translation>
    </message>
    <message>
        <source>This unit does not give it</source>
        <translation>此仪器不提供该值</translation>
    </message>
    <message>
        <source>This unit does not give its full scale, so no flow can be checked against that.</source>
        <translation>此仪器不提供满量程，因此无法据此检查任何流量。</translation>
    </message>
    <message>
        <source>Gets no reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Is refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Is answered in words</source>
        <translation>以文字应答</translation>
    </message>
    <message>
        <source>Is answered in another form</source>
        <translation>以其他形式应答</translation>
    </message>
    <message>
        <source>Is answered after the time-out</source>
        <translation>超时后才应答</translation>
    </message>
    <message>
        <source>This simulator has no quirk “%1”.</source>
        <translation>此模拟器没有名为“%1”的偏差。</translation>
    </message>
    <message>
        <source>--quirks lists them.</source>
        <translation>--quirks 可将其列出。</translation>
    </message>
    <message>
        <source>The result and the frames are in %1.</source>
        <translation>结果和报文已写入 %1。</translation>
    </message>
    <message>
        <source>Left out of the profile, since this unit does not give them: %1.</source>
        <translation>此仪器不提供以下设置，因此未写入配置文件：%1。</translation>
    </message>
    <message>
        <source>Depart from the manual in these ways.</source>
        <translation>以这些方式偏离手册。</translation>
    </message>
    <message>
        <source>List the quirks, and exit.</source>
        <translation>列出各项偏差后退出。</translation>
    </message>
    <message>
        <source>The line works, but the instrument gives no readings.</source>
        <translation>线路正常，但仪器不提供读数。</translation>
    </message>
    <message>
        <source>Run first contact, which lists what it lacks.</source>
        <translation>请运行首次接触，它会列出缺失的内容。</translation>
    </message>
    <message>
        <source>The line is healthy: %1 requests were answered. The other %2 were for things that the unit refuses or lacks.</source>
        <translation>线路正常：%1 个请求得到应答。其余 %2 个请求针对的是该设备拒绝或不具备的内容。</translation>
    </message>
    <message>
        <source>The instrument answers, but %1 replies came after the time-out.</source>
        <translation>仪器有应答，但有 %1 个应答在超时之后才到达。</translation>
    </message>
    <message>
        <source>Lengthen the time-out.</source>
        <translation>请加长超时时间。</translation>
    </message>
    <message>
        <source>A gateway got no reply from the instrument to %1 of %2 requests.</source>
        <translation>%2 个请求中有 %1 个，网关未收到仪器的应答。</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s time-out, and its serial side.</source>
        <translation>请检查网关的超时时间及其串口侧。</translation>
    </message>
    <message>
        <source>it does not say which</source>
        <translation>未说明是哪一项</translation>
    </message>
    <message>
        <source>The unit gave no settings, so no profile was saved.</source>
        <translation>该设备未提供任何设置，因此未保存配置文件。</translation>
    </message>
    <message>
        <source>Not applied, since this unit does not give them, or not what they may be: %1.</source>
        <translation>未应用，因为该设备不提供这些设置或其允许值：%1。</translation>
    </message>
    <message>
        <source>The instrument answers, but every reading fails its checksum.</source>
        <translation>仪器有应答，但每个读数的校验和都不对。</translation>
    </message>
    <message>
        <source>It may use another rule than its manual&apos;s: see the connection&apos;s checksum. Otherwise check the cable.</source>
        <translation>它可能使用了与手册不同的规则：请查看连接的校验和选项。否则请检查电缆。</translation>
    </message>
    <message>
        <source>The breaker may rescale Ir2 and Ir3 along with Ir1, and then trip sooner or later for a moment. Those that are named here are put right afterwards, and the others read again.</source>
        <translation>断路器可能随 Ir1 一起缩放 Ir2 和 Ir3，从而在短时间内提前或推迟跳闸。此处列出的项随后会被纠正，其余的会重新读取。</translation>
    </message>
    <message>
        <source>The breaker does not give the list of its steps.</source>
        <translation>断路器不提供其档位列表。</translation>
    </message>
    <message>
        <source>Channel %1 has no verdict, since these settings could not be read: %2.</source>
        <translation>通道 %1 没有结论，因为无法读取这些设置：%2。</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>%1 (%2) at %3</source>
        <translation>%1（%2）为 %3</translation>
    </message>
    <message>
        <source>Count rate %1 Hz</source>
        <translation>计数率 %1 Hz</translation>
    </message>
    <message>
        <source>Pressure drop %1 mmHg</source>
        <translation>压降 %1 mmHg</translation>
    </message>
    <message>
        <source>Total flow %1 lpm, sheath flow %2 lpm</source>
        <translation>总流量 %1 lpm，鞘气流量 %2 lpm</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>位置：%1</translation>
    </message>
    <message>
        <source>Alarms whose time cannot be read: %1.</source>
        <translation>无法读取时间的报警：%1。</translation>
    </message>
    <message>
        <source>The excluded period ends before it begins.</source>
        <translation>排除时段的结束时间早于开始时间。</translation>
    </message>
    <message>
        <source>An excluded period needs a reason.</source>
        <translation>排除时段需要填写原因。</translation>
    </message>
    <message>
        <source>“%1” is not a period with a reason.</source>
        <translation>“%1”不是带原因的时段。</translation>
    </message>
    <message>
        <source>Write it as 2026-03-01T10:00/2026-03-01T14:00/Inlet cleaned.</source>
        <translation>请写成 2026-03-01T10:00/2026-03-01T14:00/清洁采样头。</translation>
    </message>
    <message>
        <source>the two hours after a power failure</source>
        <translation>断电后的两小时</translation>
    </message>
    <message>
        <source>No status is left out.</source>
        <translation>不剔除任何状态。</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>已剔除：%1。</translation>
    </message>
    <message>
        <source>Daily means are truncated to 0.1 µg/m³.</source>
        <translation>日均值截断到 0.1 µg/m³。</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>第一条记录</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>最后一条记录</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Say which it is in the rule, or with --conc-unit.</source>
        <translation>请在规则中或用 --conc-unit 指明单位。</translation>
    </message>
    <message>
        <source>%1 %2 h</source>
        <translation>%1 %2 h</translation>
    </message>
    <message>
        <source>Counted with a status: %1.</source>
        <translation>带状态计入：%1。</translation>
    </message>
    <message>
        <source>Lost: %1.</source>
        <translation>损失：%1。</translation>
    </message>
    <message>
        <source>%1 % complete: %2 of %3 hours count.</source>
        <translation>完整率 %1 %：%3 小时中有 %2 小时计入。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时数</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>损失的小时</translation>
    </message>
    <message>
        <source>Counts: %1</source>
        <translation>计入：%1</translation>
    </message>
    <message>
        <source>Excluded by hand</source>
        <translation>手动排除</translation>
    </message>
    <message>
        <source>Flagged by the instrument</source>
        <translation>被仪器标记</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>状态未知</translation>
    </message>
    <message>
        <source>Two different records</source>
        <translation>两条不同的记录</translation>
    </message>
    <message>
        <source>No record</source>
        <translation>无记录</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已剔除：%1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Worked out from %1.</source>
        <translation>根据 %1 计算。</translation>
    </message>
    <message>
        <source>Excluded from %1 to %2: %3.</source>
        <translation>从 %1 到 %2 已排除：%3。</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准偏差</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Detection limit</source>
        <translation>检出限</translation>
    </message>
    <message>
        <source>New background</source>
        <translation>新背景值</translation>
    </message>
    <message>
        <source>Data log</source>
        <translation>数据日志</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>浓度</translation>
    </message>
    <message>
        <source>The offset from UTC changes. All times are given in UTC%1.</source>
        <translation>与 UTC 的时差有变化。所有时间均以 UTC%1 给出。</translation>
    </message>
    <message>
        <source>Times are in UTC, and so are the days of daily means.</source>
        <translation>时间为 UTC，日均值的日期也按 UTC 划分。</translation>
    </message>
    <message>
        <source>%1 names no serial number, and is taken to be of %2.</source>
        <translation>%1 未注明序列号，视为属于 %2。</translation>
    </message>
    <message>
        <source>The files are of more than %1 monitors.</source>
        <translation>这些文件来自超过 %1 台监测仪。</translation>
    </message>
    <message>
        <source>The file has records of several monitors, one after the other: %1. They are read as one log.</source>
        <translation>该文件依次包含多台监测仪的记录：%1。它们被当作一份日志读取。</translation>
    </message>
    <message>
        <source>This is not from an E-BAM PLUS, so its status stays a number. An hour with any status or flag does not count.</source>
        <translation>这不是来自 E-BAM PLUS 的数据，因此状态仍以数字显示。带有任何状态或标记的小时均不计入。</translation>
    </message>
    <message>
        <source>There is no monitor “%1” in these files.</source>
        <translation>这些文件中没有监测仪“%1”。</translation>
    </message>
    <message>
        <source>They have: %1.</source>
        <translation>其中有：%1。</translation>
    </message>
    <message>
        <source>%1 has no data records.</source>
        <translation>%1 中没有数据记录。</translation>
    </message>
    <message>
        <source>%1 has no alarm report.</source>
        <translation>%1 中没有报警报告。</translation>
    </message>
    <message>
        <source>%1 has no settings report.</source>
        <translation>%1 中没有设置报告。</translation>
    </message>
    <message>
        <source>--epa applies to daily means, so it needs --daily.</source>
        <translation>--epa 用于日均值，因此需要 --daily。</translation>
    </message>
    <message>
        <source>The statuses whose hours do not count, in place of the usual ones.</source>
        <translation>其小时不计入的状态，用以取代默认的状态。</translation>
    </message>
    <message>
        <source>Leave these records out, for this reason. It may be repeated.</source>
        <translation>以此原因剔除这些记录。可重复使用。</translation>
    </message>
    <message>
        <source>ug/m3 or mg/m3, for a file that names no unit.</source>
        <translation>ug/m3 或 mg/m3，用于未注明单位的文件。</translation>
    </message>
    <message>
        <source>An E-BAM&apos;s data, alarm or settings files as clean CSV</source>
        <translation>将 E-BAM 的数据、报警或设置文件输出为整洁的 CSV</translation>
    </message>
    <message>
        <source>Truncate daily means to 0.1, as the US EPA does.</source>
        <translation>按美国 EPA 的做法将日均值截断到 0.1。</translation>
    </message>
    <message>
        <source>The periods that do not count, with their causes.</source>
        <translation>不计入的时段及其原因。</translation>
    </message>
    <message>
        <source>The alarms, of files that have records too.</source>
        <translation>当文件中也有记录时，输出报警。</translation>
    </message>
    <message>
        <source>The settings report, of files that have logs too.</source>
        <translation>当文件中也有日志时，输出设置报告。</translation>
    </message>
    <message>
        <source>Stamps that are there twice with different values: %1, the first at %2. Two monitors may share them, or the clock was set back. Both records are kept, and an hour with two concentrations does not count.</source>
        <translation>出现两次且数值不同的时间戳：%1 个，第一个在 %2。可能是两台监测仪共用，也可能是时钟被回调。两条记录均保留，有两个浓度的小时不计入。</translation>
    </message>
    <message>
        <source>The unit of the concentrations changes. All are given in that of the first report.</source>
        <translation>浓度单位有变化。全部按第一份报告的单位给出。</translation>
    </message>
    <message>
        <source>%1 (%2 entries, from %3 to %4)</source>
        <translation>%1（%2 条，从 %3 到 %4）</translation>
    </message>
    <message>
        <source>The clock was set back, to before %1. All that was logged after that is here, whatever its stamp.</source>
        <translation>时钟曾被回调到 %1 之前。此后记录的所有内容都在这里，无论其时间戳如何。</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>报警日志</translation>
    </message>
    <message>
        <source>Passed over (%1)</source>
        <translation>已跳过（%1）</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>The records are of %1 monitors, which may share their stamps: %2.</source>
        <translation>这些记录来自 %1 台监测仪，其时间戳可能相同：%2。</translation>
    </message>
    <message>
        <source>Choose one, as with --serial &quot;%1&quot;.</source>
        <translation>请选择一台，例如 --serial &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>Which one to read, of files from several.</source>
        <translation>当文件来自多台设备时，指定读取哪一台。</translation>
    </message>
    <message>
        <source>This is a settings report, which can be compared but not applied.</source>
        <translation>这是设置报告，可以比较，但不能应用。</translation>
    </message>
    <message>
        <source>Settings as a file; diff also takes two files, and a unit&apos;s own report</source>
        <translation>以文件形式保存的设置；diff 也可比较两个文件以及设备自己的报告</translation>
    </message>
    <message>
        <source>This folder has no CSV or text files.</source>
        <translation>此文件夹中没有 CSV 或文本文件。</translation>
    </message>
    <message>
        <source>These are more than %1 files.</source>
        <translation>文件数超过 %1 个。</translation>
    </message>
    <message>
        <source>Together, the files are larger than the limit of %1 MiB.</source>
        <translation>这些文件合计超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>This type of instrument writes no files.</source>
        <translation>此类仪器不生成文件。</translation>
    </message>
    <message>
        <source>This is neither a profile nor the settings report of one unit.</source>
        <translation>这既不是配置文件，也不是单台设备的设置报告。</translation>
    </message>
    <message>
        <source>No column is called Status, so faulty hours cannot be told from good ones.</source>
        <translation>没有名为 Status 的列，因此无法区分故障小时与正常小时。</translation>
    </message>
    <message>
        <source>There are two columns of hourly concentrations. Means are of the first.</source>
        <translation>有两列小时浓度。均值取自第一列。</translation>
    </message>
    <message>
        <source>No record has its stamp within “%1”, so that excludes nothing.</source>
        <translation>没有记录的时间戳落在“%1”之内，因此未排除任何记录。</translation>
    </message>
    <message>
        <source>None: read from %1</source>
        <translation>无：读取自 %1</translation>
    </message>
    <message>
        <source>The clock was once set back, to before %1. If that was after the time that you asked for, only the whole log has all entries.</source>
        <translation>时钟曾被回拨到 %1 之前。如果这发生在所请求的时间之后，则只有完整日志才包含全部条目。</translation>
    </message>
    <message>
        <source>The header must say ConcHR(ug/m3) or ConcHR(mg/m3).</source>
        <translation>表头须为 ConcHR(ug/m3) 或 ConcHR(mg/m3)。</translation>
    </message>
    <message>
        <source>Give either --%1 or --%2.</source>
        <translation>请只给出 --%1 或 --%2 之一。</translation>
    </message>
    <message>
        <source>The job&apos;s rule truncates daily means; --round ends that.</source>
        <translation>该作业的规则会截断日均值；用 --round 可取消。</translation>
    </message>
    <message>
        <source>Round them, although the job&apos;s rule truncates.</source>
        <translation>即使作业的规则是截断，也进行四舍五入。</translation>
    </message>
    <message>
        <source>Records carry the end of their hour, whatever the job or the settings report says.</source>
        <translation>无论作业或设置报告如何，记录均标注其小时的结束时间。</translation>
    </message>
    <message>
        <source>Add the logs to the job</source>
        <translation>将日志加入作业</translation>
    </message>
    <message>
        <source>The logs are in the job, and its report shows them.</source>
        <translation>日志已加入作业，其报告会显示这些日志。</translation>
    </message>
    <message>
        <source>If the zero filter was on for longer, choose a longer period.</source>
        <translation>如果零点过滤器安装的时间更长，请选择更长的时段。</translation>
    </message>
    <message>
        <source>There are two status columns. Both are taken to be the monitor&apos;s.</source>
        <translation>有两个状态列。两者均视为监测仪的状态。</translation>
    </message>
    <message>
        <source>The settings reports have different backgrounds. A zero test takes that of the first report after its records.</source>
        <translation>各设置报告的背景值不同。零点测试采用其记录之后第一份报告中的值。</translation>
    </message>
    <message>
        <source>No record has a status that can be read, so faulty hours cannot be told from good ones.</source>
        <translation>没有任何记录带有可读的状态，因此无法区分故障小时与正常小时。</translation>
    </message>
    <message>
        <source>The monitor is not sampling.</source>
        <translation>监测仪未在采样。</translation>
    </message>
    <message>
        <source>It measures nothing until it is started.</source>
        <translation>启动之前它不会进行任何测量。</translation>
    </message>
    <message>
        <source>The monitor draws no air: its flow is %1.</source>
        <translation>监测仪未抽气：流量为 %1。</translation>
    </message>
    <message>
        <source>The pump rests while the tape moves. If this lasts, look at the monitor&apos;s own screen.</source>
        <translation>走纸时泵会暂停。如果持续如此，请查看监测仪自身的屏幕。</translation>
    </message>
    <message>
        <source>The flow is %1 instead of 16.7.</source>
        <translation>流量为 %1，而不是 16.7。</translation>
    </message>
    <message>
        <source>The inlet then cuts at another particle size. Check the pump and look for leaks.</source>
        <translation>此时切割器的切割粒径会改变。请检查泵并查找泄漏。</translation>
    </message>
    <message>
        <source>Go to the audit</source>
        <translation>转到现场核查</translation>
    </message>
    <message>
        <source>Active status: %1.</source>
        <translation>当前状态：%1。</translation>
    </message>
    <message>
        <source>Alarms in the last 7 days: %1.</source>
        <translation>最近 7 天的报警：%1。</translation>
    </message>
    <message>
        <source>The last was %1.</source>
        <translation>最近一次：%1。</translation>
    </message>
    <message>
        <source>Download the alarm log</source>
        <translation>下载报警日志</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>The monitor is locked.</source>
        <translation>监测仪已锁定。</translation>
    </message>
    <message>
        <source>Protected changes need its password.</source>
        <translation>受保护的更改需要密码。</translation>
    </message>
    <message>
        <source>Field audit</source>
        <translation>现场核查</translation>
    </message>
    <message>
        <source>Download the fault log</source>
        <translation>下载故障日志</translation>
    </message>
    <message>
        <source>The time is corrected for its clock, which was %1.</source>
        <translation>时间已按其时钟误差（%1）校正。</translation>
    </message>
    <message>
        <source>Its log may hold a later one.</source>
        <translation>其日志中可能还有更晚的记录。</translation>
    </message>
    <message>
        <source>The breaker is open.</source>
        <translation>断路器处于分闸状态。</translation>
    </message>
    <message>
        <source>Whatever it feeds has no supply.</source>
        <translation>其所供的负载均无电源。</translation>
    </message>
    <message>
        <source>Last entry: %1</source>
        <translation>最近条目：%1</translation>
    </message>
    <message>
        <source>Last trip: %1</source>
        <translation>最近跳闸：%1</translation>
    </message>
    <message>
        <source>Look for a common cause in the fault log.</source>
        <translation>请在故障日志中查找共同原因。</translation>
    </message>
    <message>
        <source>It has tripped at least %1 times in %2 days.</source>
        <translation>%2 天内至少跳闸 %1 次。</translation>
    </message>
    <message>
        <source>It has counted %1 faults since the last visit.</source>
        <translation>自上次作业以来已累计 %1 次故障。</translation>
    </message>
    <message>
        <source>Phase %1 carries %2 A, which is %3 % of Ir1.</source>
        <translation>%1 相电流为 %2 A，为 Ir1 的 %3 %。</translation>
    </message>
    <message>
        <source>It may trip from 105 % on. Reduce the load; raise Ir1 only if the cable allows it.</source>
        <translation>达到 105 % 后可能跳闸。请降低负载；仅在电缆允许时才提高 Ir1。</translation>
    </message>
    <message>
        <source>The phases are unevenly loaded: %1.</source>
        <translation>三相负载不平衡：%1。</translation>
    </message>
    <message>
        <source>Share the single-phase loads out, and look for a lost phase.</source>
        <translation>请均衡分配单相负载，并检查是否缺相。</translation>
    </message>
    <message>
        <source>The leakage is %1, against a level of %2 mA.</source>
        <translation>漏电流为 %1，动作值为 %2 mA。</translation>
    </message>
    <message>
        <source>It may trip from half its level on. Test the insulation.</source>
        <translation>达到动作值的一半后即可能跳闸。请测试绝缘。</translation>
    </message>
    <message>
        <source>the leakage level</source>
        <translation>漏电动作值</translation>
    </message>
    <message>
        <source>the limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>%1 against %2 %3</source>
        <translation>%1，而%2为 %3</translation>
    </message>
    <message>
        <source>%1 on phase %2</source>
        <translation>%2 相%1</translation>
    </message>
    <message>
        <source>Reduce the load before you close it.</source>
        <translation>合闸前请降低负载。</translation>
    </message>
    <message>
        <source>Find the short circuit before you close it.</source>
        <translation>合闸前请找出短路点。</translation>
    </message>
    <message>
        <source>Test the insulation before you close it.</source>
        <translation>合闸前请测试绝缘。</translation>
    </message>
    <message>
        <source>Check the supply before you close it.</source>
        <translation>合闸前请检查电源。</translation>
    </message>
    <message>
        <source>Find the cause before you close it.</source>
        <translation>合闸前请查明原因。</translation>
    </message>
    <message>
        <source>Compare it with the protection study.</source>
        <translation>请与保护整定方案核对。</translation>
    </message>
    <message>
        <source>Put back %1…</source>
        <translation>恢复为 %1…</translation>
    </message>
    <message>
        <source>%1 reads %2, but %3 was verified %4.</source>
        <translation>%1 读数为 %2，但%4验证的是 %3。</translation>
    </message>
    <message>
        <source>The unit may have lost it in a restart, or someone else has changed it.</source>
        <translation>设备可能在重启时丢失了该值，或者有他人更改了它。</translation>
    </message>
    <message>
        <source>Changed since the last visit: %1 %2.</source>
        <translation>自上次作业以来已更改：%1 %2。</translation>
    </message>
    <message>
        <source>Ask who changed it, and why.</source>
        <translation>请询问是谁更改的以及原因。</translation>
    </message>
    <message>
        <source>“%1” failed %2.</source>
        <translation>“%1”于%2失败。</translation>
    </message>
    <message>
        <source>The outcome of “%1” %2 is unknown.</source>
        <translation>“%1”（%2）的结果未知。</translation>
    </message>
    <message>
        <source>It last passed %1.</source>
        <translation>上次通过：%1。</translation>
    </message>
    <message>
        <source>It last failed %1.</source>
        <translation>上次未通过：%1。</translation>
    </message>
    <message>
        <source>“%1” is due.</source>
        <translation>“%1”已到期。</translation>
    </message>
    <message>
        <source>The usual interval is %1 days.</source>
        <translation>通常间隔为 %1 天。</translation>
    </message>
    <message>
        <source>Go to the test</source>
        <translation>转到该测试</translation>
    </message>
    <message>
        <source>No check-up of this unit is on record, so more may be open than is listed.</source>
        <translation>没有此设备的检查记录，因此未决事项可能多于所列内容。</translation>
    </message>
    <message>
        <source>Not everything could be checked.</source>
        <translation>并非所有项目都能检查。</translation>
    </message>
    <message>
        <source>New entries in its log since the last visit: at least %1.</source>
        <translation>自上次作业以来日志中的新条目：至少 %1 条。</translation>
    </message>
    <message>
        <source>Download the log</source>
        <translation>下载日志</translation>
    </message>
    <message>
        <source>Its clock is %1.</source>
        <translation>其时钟%1。</translation>
    </message>
    <message>
        <source>Its clock shows an invalid date.</source>
        <translation>其时钟显示的日期无效。</translation>
    </message>
    <message>
        <source>Whatever it logs gets a wrong time.</source>
        <translation>它记录的所有内容都会带有错误的时间。</translation>
    </message>
    <message>
        <source>Show the setting</source>
        <translation>显示该设置</translation>
    </message>
    <message>
        <source>Change it…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>invalid date</source>
        <translation>日期无效</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>准确</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>快 %1</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>慢 %1</translation>
    </message>
    <message>
        <source>today at %1</source>
        <translation>今天 %1</translation>
    </message>
    <message>
        <source>yesterday at %1</source>
        <translation>昨天 %1</translation>
    </message>
    <message>
        <source>on %1 at %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>at an unknown time</source>
        <translation>时间未知</translation>
    </message>
    <message>
        <source>at %1 by its own clock</source>
        <translation>%1（按其自身时钟）</translation>
    </message>
    <message>
        <source>Code %1 (not in the manual)</source>
        <translation>代码 %1（手册中没有）</translation>
    </message>
    <message>
        <source>Settings that differ: %1 of %2.</source>
        <translation>不一致的设置：%1 / %2。</translation>
    </message>
    <message>
        <source>≠ marks the odd ones out.</source>
        <translation>≠ 标出与众不同的值。</translation>
    </message>
    <message>
        <source>Error: %1, %2</source>
        <translation>误差：%1，%2</translation>
    </message>
    <message>
        <source>Clock error as found</source>
        <translation>到场时的时钟误差</translation>
    </message>
    <message>
        <source>The flow is %1 at a setpoint of %2.</source>
        <translation>流量为 %1，而设定值为 %2。</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control? A setpoint left on without gas can damage it.</source>
        <translation>气源是否已打开？本机是否配置为数字控制？无气时保持设定值可能损坏仪器。</translation>
    </message>
    <message>
        <source>Is the unit configured for digital control? Otherwise the valve leaks, or the zero has drifted.</source>
        <translation>本机是否配置为数字控制？否则是阀门泄漏或零点漂移。</translation>
    </message>
    <message>
        <source>The flow is on, at a setpoint of %1.</source>
        <translation>正在供气，设定值为 %1。</translation>
    </message>
    <message>
        <source>The controller keeps its setpoint when Fieldbench has gone.</source>
        <translation>Fieldbench 退出后，控制器仍保持其设定值。</translation>
    </message>
    <message>
        <source>It reads %1 where there should be no flow.</source>
        <translation>本应没有流量，但读数为 %1。</translation>
    </message>
    <message>
        <source>Shut the gas off. If the reading stays, the zero has drifted.</source>
        <translation>请关闭气源。如果读数不变，则零点已漂移。</translation>
    </message>
    <message>
        <source>The power-on setpoint is %1.</source>
        <translation>上电设定值为 %1。</translation>
    </message>
    <message>
        <source>Gas flows after every power-up, with nobody present.</source>
        <translation>每次上电后都会供气，即使现场无人。</translation>
    </message>
    <message>
        <source>Setpoint at %1</source>
        <translation>设定值为 %1</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>测量中</translation>
    </message>
    <message>
        <source>Step test</source>
        <translation>阶跃测试</translation>
    </message>
    <message>
        <source>%1 is above its setpoint: %2.</source>
        <translation>%1 高于设定点：%2。</translation>
    </message>
    <message>
        <source>%1 is below its setpoint: %2.</source>
        <translation>%1 低于设定点：%2。</translation>
    </message>
    <message>
        <source>Check the water, and that the setpoint is the intended one.</source>
        <translation>请检查水质，并确认设定点是否正确。</translation>
    </message>
    <message>
        <source>Setpoint %1 is %2, and switches relay %3.</source>
        <translation>设定点 %1 为 %2，控制继电器 %3。</translation>
    </message>
    <message>
        <source>Setpoint %1 is %2.</source>
        <translation>设定点 %1 为 %2。</translation>
    </message>
    <message>
        <source>%1 reads %2, which water cannot have.</source>
        <translation>%1 读数为 %2，水不可能有此数值。</translation>
    </message>
    <message>
        <source>Check that the cell is immersed and free of bubbles, and its constants against its label.</source>
        <translation>请检查电极是否浸没且无气泡，并对照标签核对其常数。</translation>
    </message>
    <message>
        <source>No value from the cell of channel %1: %2.</source>
        <translation>通道 %1 的电极没有数值：%2。</translation>
    </message>
    <message>
        <source>If the channel is not used, set its modes to “None”.</source>
        <translation>如果不使用该通道，请将其模式设为“无”。</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement.</source>
        <translation>装置此时收不到测量值。</translation>
    </message>
    <message>
        <source>Release it…</source>
        <translation>解除…</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1为 %2。</translation>
    </message>
    <message>
        <source>Automatic output is on.</source>
        <translation>自动输出已开启。</translation>
    </message>
    <message>
        <source>Leave it on only if a logger or a printer needs it: a master that polls may not expect it.</source>
        <translation>仅在记录仪或打印机需要时保持开启：轮询的主站可能不会预期这些数据。</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>报警中</translation>
    </message>
    <message>
        <source>Setpoint %1 holds relay %2 now, and will no longer be exceeded: the relay may let go at once.</source>
        <translation>设定点 %1 当前使继电器 %2 动作，更改后将不再越限：继电器可能立即释放。</translation>
    </message>
    <message>
        <source>There is no reading to compare setpoint %1 with, so relay %2 may switch at once.</source>
        <translation>没有可与设定点 %1 比较的读数，因此继电器 %2 可能立即动作。</translation>
    </message>
    <message>
        <source>Relay %1 will switch after its delay of %2 s.</source>
        <translation>继电器 %1 将在 %2 秒延时后动作。</translation>
    </message>
    <message>
        <source>Relay %1 will switch at once.</source>
        <translation>继电器 %1 将立即动作。</translation>
    </message>
    <message>
        <source>The reading of %1 is above the new setpoint of %2.</source>
        <translation>读数 %1 高于新设定点 %2。</translation>
    </message>
    <message>
        <source>The reading of %1 is below the new setpoint of %2.</source>
        <translation>读数 %1 低于新设定点 %2。</translation>
    </message>
    <message>
        <source>Relay %1 switches above %2, and releases below %3.</source>
        <translation>继电器 %1 在高于 %2 时动作，低于 %3 时释放。</translation>
    </message>
    <message>
        <source>Relay %1 switches below %2, and releases above %3.</source>
        <translation>继电器 %1 在低于 %2 时动作，高于 %3 时释放。</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Accept…</source>
        <translation>接受…</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>已接受：%1</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重新打开</translation>
    </message>
    <message>
        <source>Why it may stay so</source>
        <translation>可以保持现状的原因</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 至 500 个字符</translation>
    </message>
    <message>
        <source>Accept with a remark</source>
        <translation>填写说明后接受</translation>
    </message>
    <message>
        <source>The times are those of its own clock. As found, that was: %1.</source>
        <translation>时间以其自身时钟为准。到场时该时钟：%1。</translation>
    </message>
    <message>
        <source>Left out of the history:</source>
        <translation>未计入历史：</translation>
    </message>
    <message>
        <source>It has no serial number, so its earlier visits cannot be found without --tag.</source>
        <translation>它没有序列号，因此没有 --tag 就无法找到以往的作业。</translation>
    </message>
    <message>
        <source>No earlier visit to this unit is on record there.</source>
        <translation>该处没有此设备以往作业的记录。</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>检查未发现问题。</translation>
    </message>
    <message>
        <source>Nothing is known about this type that could be checked.</source>
        <translation>对此类型没有可供检查的已知信息。</translation>
    </message>
    <message>
        <source>Found changed</source>
        <translation>发现已被更改</translation>
    </message>
    <message>
        <source>Changed in the visit</source>
        <translation>作业中的更改</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>No visit is on record there.</source>
        <translation>该处没有作业记录。</translation>
    </message>
    <message>
        <source>What is wrong with it; this only reads</source>
        <translation>它有什么问题；仅读取</translation>
    </message>
    <message>
        <source>Compare it with its earlier visits in this folder of jobs.</source>
        <translation>与此作业文件夹中以往的作业进行比较。</translation>
    </message>
    <message>
        <source>The units in a folder of jobs, with their visits</source>
        <translation>作业文件夹中的设备及其历次作业</translation>
    </message>
    <message>
        <source>Only the unit with this tag or serial number.</source>
        <translation>仅限具有此位号或序列号的设备。</translation>
    </message>
    <message>
        <source>Only this unit, by its tag, name or serial number. It may be repeated.</source>
        <translation>仅此设备，按位号、名称或序列号指定。可重复。</translation>
    </message>
    <message>
        <source>A line of the company block. It may be repeated.</source>
        <translation>公司信息的一行。可重复。</translation>
    </message>
    <message>
        <source>A picture for the company block.</source>
        <translation>公司信息中的图片。</translation>
    </message>
    <message>
        <source>A photo besides those of the job. It may be repeated.</source>
        <translation>作业照片之外的照片。可重复。</translation>
    </message>
    <message>
        <source>It has neither a serial number nor a tag.</source>
        <translation>它既没有序列号也没有位号。</translation>
    </message>
    <message>
        <source>The next visit will not know it again.</source>
        <translation>下次作业时将无法再次识别它。</translation>
    </message>
    <message>
        <source>Give it a tag…</source>
        <translation>指定位号…</translation>
    </message>
    <message>
        <source>It is no longer connected.</source>
        <translation>它已不再连接。</translation>
    </message>
    <message>
        <source>The job names no site.</source>
        <translation>作业未填写现场名称。</translation>
    </message>
    <message>
        <source>The report and the job&apos;s file are named after it.</source>
        <translation>报告和作业文件以此命名。</translation>
    </message>
    <message>
        <source>Site and engineer…</source>
        <translation>现场和工程师…</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>A tag has at most %1 characters.</source>
        <translation>位号最多 %1 个字符。</translation>
    </message>
    <message>
        <source>Its name in the plant, by which it is known across visits.</source>
        <translation>它在装置中的名称，用于在历次作业间识别它。</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>没有此文件夹。</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>您没有读取该文件的权限。</translation>
    </message>
    <message>
        <source>Known from its files only</source>
        <translation>仅通过其文件得知</translation>
    </message>
    <message>
        <source>%1 steps in %2, up to %3.</source>
        <translation>%2 内共 %1 步，最高 %3。</translation>
    </message>
    <message>
        <source>The job has no unit “%1”.</source>
        <translation>作业中没有设备“%1”。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Settings side by side</source>
        <translation>设置对照</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Appendix: unchanged settings</source>
        <translation>附录：未更改的设置</translation>
    </message>
    <message>
        <source>Instruments as left</source>
        <translation>离场时的仪器状态</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最后读取</translation>
    </message>
    <message>
        <source>Open points</source>
        <translation>未决事项</translation>
    </message>
    <message>
        <source>Writes unresolved</source>
        <translation>未解决的写入</translation>
    </message>
    <message>
        <source>The job&apos;s other units are not in this report: %1.</source>
        <translation>作业中的其他设备不在本报告中：%1。</translation>
    </message>
    <message>
        <source>The check-ups left none.</source>
        <translation>检查后没有遗留事项。</translation>
    </message>
    <message>
        <source>%1: the same as that of %2.</source>
        <translation>%1：与 %2 的相同。</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Unchanged settings</source>
        <translation>未更改的设置</translation>
    </message>
    <message>
        <source>The picture cannot be read: %1.</source>
        <translation>无法读取图片：%1。</translation>
    </message>
    <message>
        <source>Use a JPEG or PNG file.</source>
        <translation>请使用 JPEG 或 PNG 文件。</translation>
    </message>
    <message>
        <source>Clock as found</source>
        <translation>到场时的时钟</translation>
    </message>
    <message>
        <source>The times are those of its own clock, whose error is not known.</source>
        <translation>时间以其自身时钟为准，该时钟的误差未知。</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>校正后</translation>
    </message>
    <message>
        <source>The monitor gives its state as “%1”.</source>
        <translation>监测仪报告其状态为“%1”。</translation>
    </message>
    <message>
        <source>Look at the unit itself.</source>
        <translation>请查看设备本身。</translation>
    </message>
    <message>
        <source>The breaker does not say whether it is open or closed.</source>
        <translation>断路器未报告是分闸还是合闸。</translation>
    </message>
    <message>
        <source>It carries %1, which is above its frame rating of %2 A.</source>
        <translation>电流为 %1，超过壳架额定电流 %2 A。</translation>
    </message>
    <message>
        <source>Reduce the load.</source>
        <translation>请降低负载。</translation>
    </message>
    <message>
        <source>Test the insulation, and whether the breaker trips on leakage.</source>
        <translation>请测试绝缘，并测试断路器是否会因漏电跳闸。</translation>
    </message>
    <message>
        <source>Phase %1 has %2, against a limit of %3.</source>
        <translation>%1 相为 %2，限值为 %3。</translation>
    </message>
    <message>
        <source>Check the supply, and why the breaker has not tripped.</source>
        <translation>请检查电源，并查明断路器为何未跳闸。</translation>
    </message>
    <message>
        <source>It had stopped answering, so its state is as last seen.</source>
        <translation>设备已停止应答，所示为最后一次看到的状态。</translation>
    </message>
    <message>
        <source>It does not answer, so how it is left is not known.</source>
        <translation>设备无应答，因此离场时的状态未知。</translation>
    </message>
    <message>
        <source>Not checked, for lack of a valid value: %1.</source>
        <translation>因缺少有效值而未检查：%1。</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Output %1 may have been forced to %2 mA %3, and no release was seen.</source>
        <translation>输出 %1 可能已于%3被强制为 %2 mA，且未见释放。</translation>
    </message>
    <message>
        <source>Output %1 was forced to %2 mA %3, and no release was seen.</source>
        <translation>输出 %1 已于%3被强制为 %2 mA，且未见释放。</translation>
    </message>
    <message>
        <source>New in its log</source>
        <translation>日志中的新记录</translation>
    </message>
    <message>
        <source>“%1” is due on %2.</source>
        <translation>“%1”将于 %2 到期。</translation>
    </message>
    <message>
        <source>The times are those of its own clock, which showed an invalid date.</source>
        <translation>时间取自设备自身的时钟，该时钟显示的日期无效。</translation>
    </message>
    <message>
        <source>The times are those of its own clock, which was found %1.</source>
        <translation>时间取自设备自身的时钟，到场时：%1。</translation>
    </message>
    <message>
        <source>Older entries are corrected by the error that earlier visits found.</source>
        <translation>较早的条目按以往作业中发现的误差校正。</translation>
    </message>
    <message>
        <source>The monitor ended its report with “%1”, so it may hold more alarms.</source>
        <translation>监测仪的报告以“%1”结束，因此可能还有更多报警。</translation>
    </message>
    <message>
        <source>Earlier visits were not looked at. Add --history with the folder of their jobs.</source>
        <translation>未查看以往的作业。请用 --history 指定其所在文件夹。</translation>
    </message>
    <message>
        <source>It was not read after the last command, so how it was left is not known.</source>
        <translation>最后一条命令之后未再读取，因此不知道离开时的状态。</translation>
    </message>
    <message>
        <source>No unit answered under this tag.</source>
        <translation>此位号下没有设备应答。</translation>
    </message>
    <message>
        <source>%1 was set to %2</source>
        <translation>%1当时设为 %2</translation>
    </message>
    <message>
        <source>Overvoltage protection is off.</source>
        <translation>过压保护已关闭。</translation>
    </message>
    <message>
        <source>Undervoltage protection is off.</source>
        <translation>欠压保护已关闭。</translation>
    </message>
    <message>
        <source>Phase loss protection is off.</source>
        <translation>缺相保护已关闭。</translation>
    </message>
    <message>
        <source>The standard deviation is not under %1 µg/m³.</source>
        <translation>标准差未低于 %1 µg/m³。</translation>
    </message>
    <message>
        <source>That was a test with an injection set.</source>
        <translation>那是一次电流注入测试。</translation>
    </message>
    <message>
        <source>No new fault is on record, so it is not known which stage tripped.</source>
        <translation>没有新的故障记录，因此不知道是哪一段脱扣。</translation>
    </message>
    <message>
        <source>Logged: %1.</source>
        <translation>记录：%1。</translation>
    </message>
    <message>
        <source>The record does not show that this stage tripped.</source>
        <translation>记录不能表明是这一段脱扣。</translation>
    </message>
    <message>
        <source>The wrong stage tripped.</source>
        <translation>脱扣的保护段不对。</translation>
    </message>
    <message>
        <source>The breaker measured another current than the sheet&apos;s.</source>
        <translation>断路器测得的电流与测试表不符。</translation>
    </message>
    <message>
        <source>No trip was entered, but the breaker has logged one: %1.</source>
        <translation>输入为未脱扣，但断路器记录了一次脱扣：%1。</translation>
    </message>
    <message>
        <source>It did not trip.</source>
        <translation>未脱扣。</translation>
    </message>
    <message>
        <source>No trip was entered, but the breaker is not closed.</source>
        <translation>输入为未脱扣，但断路器未合闸。</translation>
    </message>
    <message>
        <source>This stage is off.</source>
        <translation>此保护段已关闭。</translation>
    </message>
    <message>
        <source>With these settings, no current is sure to trip this stage alone.</source>
        <translation>在这些设置下，没有电流能确保只使这一段脱扣。</translation>
    </message>
    <message>
        <source>no trip</source>
        <translation>不脱扣</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未测试</translation>
    </message>
    <message>
        <source>It tripped where it must not.</source>
        <translation>在不应脱扣时脱扣了。</translation>
    </message>
    <message>
        <source>The time is outside the band.</source>
        <translation>时间超出允许范围。</translation>
    </message>
    <message>
        <source>%1 × the level</source>
        <translation>%1 × 动作值</translation>
    </message>
    <message>
        <source>Trip test</source>
        <translation>脱扣测试</translation>
    </message>
    <message>
        <source>Residual current test</source>
        <translation>剩余电流测试</translation>
    </message>
    <message>
        <source>short-time</source>
        <translation>短延时</translation>
    </message>
    <message>
        <source>instantaneous</source>
        <translation>瞬时</translation>
    </message>
    <message>
        <source>long-time</source>
        <translation>长延时</translation>
    </message>
    <message>
        <source>From %1 to %2 A the upstream&apos;s %3 stage may trip, while the downstream need not.</source>
        <translation>在 %1 至 %2 A，上级的%3段可能脱扣，而下级不一定脱扣。</translation>
    </message>
    <message>
        <source>From %1 to %2 A the upstream&apos;s %3 stage may be as quick as the downstream&apos;s %4 stage.</source>
        <translation>在 %1 至 %2 A，上级的%3段可能与下级的%4段一样快。</translation>
    </message>
    <message>
        <source>The leakage levels are not both known.</source>
        <translation>两个漏电动作值并非都已知。</translation>
    </message>
    <message>
        <source>The upstream&apos;s leakage protection is off, so it cannot trip first.</source>
        <translation>上级的漏电保护已关闭，因此不会先脱扣。</translation>
    </message>
    <message>
        <source>Leakage is not selective: only the upstream watches it.</source>
        <translation>漏电保护无选择性：只有上级监视漏电。</translation>
    </message>
    <message>
        <source>The leakage levels are selective: %1 mA is at least three times %2 mA.</source>
        <translation>漏电动作值有选择性：%1 mA 至少是 %2 mA 的三倍。</translation>
    </message>
    <message>
        <source>The leakage levels are not selective: %1 mA is less than three times %2 mA.</source>
        <translation>漏电动作值无选择性：%1 mA 不到 %2 mA 的三倍。</translation>
    </message>
    <message>
        <source>A level that tracks may not be the one that is set.</source>
        <translation>自动跟踪的动作值可能与设定值不同。</translation>
    </message>
    <message>
        <source>%1 does not have all five trip settings in amperes and seconds.</source>
        <translation>%1的五项脱扣设置并非都以安培和秒给出。</translation>
    </message>
    <message>
        <source>The upstream breaker</source>
        <translation>上级断路器</translation>
    </message>
    <message>
        <source>The downstream breaker</source>
        <translation>下级断路器</translation>
    </message>
    <message>
        <source>Not selective: the bands meet at %1 A.</source>
        <translation>无选择性：曲线带在 %1 A 处相交。</translation>
    </message>
    <message>
        <source>Selective up to %1 A, where the upstream&apos;s instantaneous band begins.</source>
        <translation>在 %1 A 以下有选择性，上级的瞬时动作带由此开始。</translation>
    </message>
    <message>
        <source>Selective at any current.</source>
        <translation>任何电流下都有选择性。</translation>
    </message>
    <message>
        <source>This rests on an assumed curve, since the manual gives none, with the long-time delay at %1 × Ir1 upstream and %2 × Ir1 downstream.</source>
        <translation>手册未给出曲线，此结论基于假定曲线：长延时时间在上级对应 %1 × Ir1，在下级对应 %2 × Ir1。</translation>
    </message>
    <message>
        <source>None of the settings that this breaker offers is selective.</source>
        <translation>此断路器可选的设置都没有选择性。</translation>
    </message>
    <message>
        <source>Change the other breaker too.</source>
        <translation>请同时更改另一台断路器。</translation>
    </message>
    <message>
        <source>%1 to 80 characters on one line</source>
        <translation>一行内 %1 至 80 个字符</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Serial or lot number</source>
        <translation>序列号或批号</translation>
    </message>
    <message>
        <source>Certificate number</source>
        <translation>证书编号</translation>
    </message>
    <message>
        <source>Calibration due</source>
        <translation>校准有效期至</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>准确度</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>“%1”不是日期。</translation>
    </message>
    <message>
        <source>No reference standard has the serial number “%1”.</source>
        <translation>没有序列号为“%1”的参考标准器。</translation>
    </message>
    <message>
        <source>Add it to the list of standards first.</source>
        <translation>请先将其加入标准器列表。</translation>
    </message>
    <message>
        <source>OVERDUE</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>In date</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>The reference standard %1 was due for calibration on %2.</source>
        <translation>参考标准器 %1 的校准已于 %2 到期。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Moved for a test, and to be put back: %1</source>
        <translation>为测试而改动，需恢复：%1</translation>
    </message>
    <message>
        <source>A test moved %1 from %2 to %3 %4, and was not seen to put it back.</source>
        <translation>一项测试于%4将%1从 %2 改为 %3，未见其恢复。</translation>
    </message>
    <message>
        <source>Until it is back, the instrument acts on the wrong value.</source>
        <translation>恢复之前，仪器按错误的值动作。</translation>
    </message>
    <message>
        <source>Pass, in part (%1)</source>
        <translation>已测项目合格（%1）</translation>
    </message>
    <message>
        <source>The last one left out: %1.</source>
        <translation>上次未做：%1。</translation>
    </message>
    <message>
        <source>“%1” was made with an overdue standard.</source>
        <translation>“%1”使用了过期的标准器。</translation>
    </message>
    <message>
        <source>Repeat the test with a standard that is in date.</source>
        <translation>请用有效期内的标准器重做测试。</translation>
    </message>
    <message>
        <source>The instrument gives no valid reading in this unit.</source>
        <translation>仪器没有给出此单位的有效读数。</translation>
    </message>
    <message>
        <source>Fieldbench&apos;s own choice: the maker gives no figure</source>
        <translation>Fieldbench 自定：制造商未给出数值</translation>
    </message>
    <message>
        <source>When</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>Of the reference</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>中间结果</translation>
    </message>
    <message>
        <source>Error (%1)</source>
        <translation>误差（%1）</translation>
    </message>
    <message>
        <source>Standard and normal litres differ by 7.7 %. Look up which the reference meter shows.</source>
        <translation>70 °F 与 0 °C 下的标准升相差 7.7 %。请查明参考流量计显示哪一种。</translation>
    </message>
    <message>
        <source>Gas that flows</source>
        <translation>实际气体</translation>
    </message>
    <message>
        <source>The reference must read the true flow of that gas.</source>
        <translation>参考流量计必须显示该气体的真实流量。</translation>
    </message>
    <message>
        <source>As calibrated</source>
        <translation>与标定气体相同</translation>
    </message>
    <message>
        <source>The reference&apos;s litres</source>
        <translation>参考流量计的标准状态</translation>
    </message>
    <message>
        <source>As the controller&apos;s</source>
        <translation>与控制器相同</translation>
    </message>
    <message>
        <source>Normal, at 0 °C</source>
        <translation>0 °C</translation>
    </message>
    <message>
        <source>At 20 °C</source>
        <translation>20 °C 状态</translation>
    </message>
    <message>
        <source>Standard, at 70 °F</source>
        <translation>70 °F</translation>
    </message>
    <message>
        <source>At 25 °C</source>
        <translation>25 °C 状态</translation>
    </message>
    <message>
        <source>“%1” is not known as a standard or normal volume, so nothing can be converted.</source>
        <translation>“%1”不是已知的标准体积单位，无法换算。</translation>
    </message>
    <message>
        <source>Enter the references in the controller&apos;s own terms.</source>
        <translation>请按控制器自身的气体和单位输入参考值。</translation>
    </message>
    <message>
        <source>No factor is known for the controller&apos;s gas, “%1”.</source>
        <translation>控制器的气体“%1”没有已知的换算系数。</translation>
    </message>
    <message>
        <source>The references were converted from %1 to %2 by the factor %3.</source>
        <translation>参考值已按系数 %3 从 %1 换算为 %2。</translation>
    </message>
    <message>
        <source>The references were converted from %1 °C to the controller&apos;s assumed %2 °C by the factor %3.</source>
        <translation>参考值已按系数 %3 从 %1 °C 换算到假定的控制器基准 %2 °C。</translation>
    </message>
    <message>
        <source>With its repeats, a programme has at most %1 rows.</source>
        <translation>连同重复在内，程序最多 %1 行。</translation>
    </message>
    <message>
        <source>Flow calibration</source>
        <translation>流量校准</translation>
    </message>
    <message>
        <source>Total: %1 in %2.</source>
        <translation>累计：%1，用时 %2。</translation>
    </message>
    <message>
        <source>Not counted, for lack of readings: %1.</source>
        <translation>因无读数而未计入：%1。</translation>
    </message>
    <message>
        <source>Relay test</source>
        <translation>继电器测试</translation>
    </message>
    <message>
        <source>The water was at %1 °C.</source>
        <translation>水温为 %1 °C。</translation>
    </message>
    <message>
        <source>A trip test has shown that its long-time delay applies at %1 × Ir1.</source>
        <translation>脱扣测试表明其长延时时间对应 %1 × Ir1。</translation>
    </message>
    <message>
        <source>Not selective from %1 A</source>
        <translation>自 %1 A 起无选择性</translation>
    </message>
    <message>
        <source>Selective up to %1 A</source>
        <translation>%1 A 以下有选择性</translation>
    </message>
    <message>
        <source>Leakage levels not selective</source>
        <translation>漏电动作值无选择性</translation>
    </message>
    <message>
        <source>%1 feeds this breaker.</source>
        <translation>%1 为此断路器供电。</translation>
    </message>
    <message>
        <source>Selectivity</source>
        <translation>选择性</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>限值内</translation>
    </message>
    <message>
        <source>Reference standards</source>
        <translation>参考标准器</translation>
    </message>
    <message>
        <source>Add a certificate for each test.</source>
        <translation>为每项测试附加证书。</translation>
    </message>
    <message>
        <source>Only each unit&apos;s last test of this name; “last” takes any name.</source>
        <translation>仅取每台设备此名称的最后一次测试；“last”表示任意名称。</translation>
    </message>
    <message>
        <source>A one-page certificate for each test of a job</source>
        <translation>为作业中的每项测试出具一页证书</translation>
    </message>
    <message>
        <source>This is not the profile of a breaker.</source>
        <translation>这不是断路器的配置文件。</translation>
    </message>
    <message>
        <source>The multiple of Ir1 at which its long-time delay applies: 6 (the default) or 2.</source>
        <translation>其长延时时间对应的 Ir1 倍数：6（默认）或 2。</translation>
    </message>
    <message>
        <source>Whether two breakers, given as profiles, are selective</source>
        <translation>判断以配置文件给出的两台断路器是否有选择性</translation>
    </message>
    <message>
        <source>The list of reference standards, if it is not the window&apos;s.</source>
        <translation>参考标准器列表（若不用窗口的列表）。</translation>
    </message>
    <message>
        <source>The serial number of a reference standard that is used. It may be repeated.</source>
        <translation>所用参考标准器的序列号。可重复给出。</translation>
    </message>
    <message>
        <source>The reference standards; keys: model, certificate, due, accuracy</source>
        <translation>参考标准器；键：model、certificate、due、accuracy</translation>
    </message>
    <message>
        <source>It may change the calibration.</source>
        <translation>这可能更改校准值。</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>测试时间</translation>
    </message>
    <message>
        <source>None was named.</source>
        <translation>未指明。</translation>
    </message>
    <message>
        <source>Test certificate</source>
        <translation>测试证书</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>The job has no test to certify.</source>
        <translation>作业中没有可出具证书的测试。</translation>
    </message>
    <message>
        <source>The job has no test “%1”.</source>
        <translation>作业中没有测试“%1”。</translation>
    </message>
    <message>
        <source>The list takes at most %1 standards.</source>
        <translation>列表最多容纳 %1 个标准器。</translation>
    </message>
    <message>
        <source>Standard %1: %2</source>
        <translation>标准器 %1：%2</translation>
    </message>
    <message>
        <source>This is not a list of reference standards.</source>
        <translation>这不是参考标准器列表。</translation>
    </message>
    <message>
        <source>“%1” passed with settings that have been changed since.</source>
        <translation>“%1”合格时所用的设置此后已被更改。</translation>
    </message>
    <message>
        <source>Short-time delays are taken as exact.</source>
        <translation>短延时时间视为精确值。</translation>
    </message>
    <message>
        <source>Adjusted, and to be confirmed: %1</source>
        <translation>已调整，待确认：%1</translation>
    </message>
    <message>
        <source>A test adjusted %1 from %2 to %3 %4, and no reading has confirmed that.</source>
        <translation>一项测试于%4将%1从 %2 调整为 %3，尚无读数确认。</translation>
    </message>
    <message>
        <source>Run the calibration again, or put the old value back.</source>
        <translation>请重新校准，或恢复原值。</translation>
    </message>
    <message>
        <source>% of the limit</source>
        <translation>占限值 %</translation>
    </message>
    <message>
        <source>%1 of %2, some in part</source>
        <translation>%1 / %2，部分未全测</translation>
    </message>
    <message>
        <source>Test again: %1.</source>
        <translation>请重新测试：%1。</translation>
    </message>
    <message>
        <source>Changed since this test: %1.</source>
        <translation>本次测试后已更改：%1。</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>损坏</translation>
    </message>
    <message>
        <source>Silences</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Mean reply time</source>
        <translation>平均应答时间</translation>
    </message>
    <message>
        <source>Slowest reply</source>
        <translation>最慢应答</translation>
    </message>
    <message>
        <source>Nothing has been heard.</source>
        <translation>未听到任何内容。</translation>
    </message>
    <message>
        <source>Check that the other master is running, and the wiring.</source>
        <translation>请检查另一主站是否在运行，并检查接线。</translation>
    </message>
    <message>
        <source>Bytes arrive, but no frame that is known to be sound.</source>
        <translation>有字节到达，但没有可确认完好的帧。</translation>
    </message>
    <message>
        <source>Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.</source>
        <translation>请检查仪器类型、波特率、校验位以及 A、B 线。“自动识别”可通过监听找出它们。</translation>
    </message>
    <message>
        <source>Another master asks, but no reply is heard.</source>
        <translation>另一主站发出了请求，但未听到应答。</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power, and that the adapter hears both directions.</source>
        <translation>请检查仪器电源，并确认适配器能听到两个方向。</translation>
    </message>
    <message>
        <source>Requests heard: %1. Unanswered: %2. Damaged frames: %3.</source>
        <translation>听到的请求：%1。未获应答：%2。损坏的帧：%3。</translation>
    </message>
    <message>
        <source>Frames heard: %1. None was damaged, and no request went unanswered.</source>
        <translation>听到的帧：%1。没有损坏的帧，也没有未获应答的请求。</translation>
    </message>
    <message>
        <source>Disconnect or stop the other master, or connect with “listen only”.</source>
        <translation>请断开或停止另一主站，或以“仅监听”方式连接。</translation>
    </message>
    <message>
        <source>The device server is in Telnet mode, not raw mode. Fieldbench allows for that.</source>
        <translation>串口服务器处于 Telnet 模式，而非透传模式。Fieldbench 已作相应处理。</translation>
    </message>
    <message>
        <source>Records are heard, but not which fields and units they have.</source>
        <translation>听到了记录，但未听到其字段和单位。</translation>
    </message>
    <message>
        <source>Restart the logger, so that it may read them. If the monitor has the manual&apos;s fields and units, set the connection&apos;s fields to “manual”.</source>
        <translation>请重启记录仪，它可能会读取这些信息。如果监测仪的字段和单位与手册一致，请将连接的字段设为“manual”。</translation>
    </message>
    <message>
        <source>The fields and their units are assumed.</source>
        <translation>字段及其单位是假定的。</translation>
    </message>
    <message>
        <source>Compare them with the monitor&apos;s screen.</source>
        <translation>请与监测仪的屏幕核对。</translation>
    </message>
    <message>
        <source>Checksums are ignored on this connection.</source>
        <translation>此连接忽略校验和。</translation>
    </message>
    <message>
        <source>A damaged line can show as a wrong value.</source>
        <translation>损坏的数据行可能显示为错误的数值。</translation>
    </message>
    <message>
        <source>Last logged</source>
        <translation>最近记录值</translation>
    </message>
    <message>
        <source>Fields when listening</source>
        <translation>监听时的字段</translation>
    </message>
    <message>
        <source>A record does not name its fields or their units. If the other master never reads them, the manual&apos;s can be assumed.</source>
        <translation>记录本身不含字段名和单位。如果另一主站从不读取它们，可以假定为手册中的字段。</translation>
    </message>
    <message>
        <source>As heard</source>
        <translation>按听到的内容</translation>
    </message>
    <message>
        <source>Assume the manual&apos;s, in µg/m³ and °C</source>
        <translation>假定为手册中的字段，单位 µg/m³ 和 °C</translation>
    </message>
    <message>
        <source>What the other master reads does not show the monitor&apos;s byte order.</source>
        <translation>另一主站读取的内容无法表明监测仪的字节顺序。</translation>
    </message>
    <message>
        <source>Have it read input registers 0 to 5 once, or more of the values.</source>
        <translation>请让它读取一次输入寄存器 0 至 5，或读取更多数值。</translation>
    </message>
    <message>
        <source>The byte order is inferred from the values.</source>
        <translation>字节顺序是根据数值推断的。</translation>
    </message>
    <message>
        <source>Concentrations are taken to be in %1.</source>
        <translation>浓度单位按 %1 计。</translation>
    </message>
    <message>
        <source>Modbus does not tell the unit. Set it in the connection.</source>
        <translation>Modbus 不提供单位，请在连接中设置。</translation>
    </message>
    <message>
        <source>Transaction</source>
        <translation>事务号</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>A Modbus frame has 2 to 254 bytes without its framing.</source>
        <translation>Modbus 帧不含封装时为 2 至 254 字节。</translation>
    </message>
    <message>
        <source>It went to every instrument, and gets no reply.</source>
        <translation>它发给了所有仪器，不会有应答。</translation>
    </message>
    <message>
        <source>No reply was heard.</source>
        <translation>未听到应答。</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>被拒绝：%1</translation>
    </message>
    <message>
        <source>Reply: %1</source>
        <translation>应答：%1</translation>
    </message>
    <message>
        <source>Another master sent “%1”.</source>
        <translation>另一主站发送了“%1”。</translation>
    </message>
    <message>
        <source>Another master sent “%1” to address %2.</source>
        <translation>另一主站向地址 %2 发送了“%1”。</translation>
    </message>
    <message>
        <source>The type “%1” does not speak Modbus TCP.</source>
        <translation>类型“%1”不支持 Modbus TCP。</translation>
    </message>
    <message>
        <source>Choose a Modbus type, or reach it through a device server with tcp:// or rfc2217://.</source>
        <translation>请选择 Modbus 类型，或用 tcp:// 或 rfc2217:// 经串口服务器连接。</translation>
    </message>
    <message>
        <source>There is nothing to listen to: a Modbus TCP server answers each client alone.</source>
        <translation>没有可监听的内容：Modbus TCP 服务器只单独应答各客户端。</translation>
    </message>
    <message>
        <source>Connect read-only instead, or listen on the gateway&apos;s serial side.</source>
        <translation>请改用只读连接，或在网关的串口一侧监听。</translation>
    </message>
    <message>
        <source>Modbus RTU needs 8 data bits.</source>
        <translation>Modbus RTU 需要 8 个数据位。</translation>
    </message>
    <message>
        <source>The line is in use, so no break was sent.</source>
        <translation>线路正在使用，因此未发送中断信号。</translation>
    </message>
    <message>
        <source>%1 cannot send a break.</source>
        <translation>%1 无法发送中断信号。</translation>
    </message>
    <message>
        <source>That needs a serial port, or rfc2217://.</source>
        <translation>这需要串口或 rfc2217://。</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>中断信号</translation>
    </message>
    <message>
        <source>A break gets no reply.</source>
        <translation>中断信号没有应答。</translation>
    </message>
    <message>
        <source>A break reaches every device on the line. Some restart on it, or change their baud rate.</source>
        <translation>中断信号会到达线路上的每台设备。有些设备会因此重启或改变波特率。</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>未听到</translation>
    </message>
    <message>
        <source>“%1” is not a network address.</source>
        <translation>“%1”不是网络地址。</translation>
    </message>
    <message>
        <source>Write it as tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST. Given HOST:PORT, Detect finds out which.</source>
        <translation>请写成 tcp://HOST:PORT、rfc2217://HOST:PORT 或 modbus-tcp://HOST。给出 HOST:PORT 时，“自动识别”可查明是哪一种。</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>占满量程比例</translation>
    </message>
    <message>
        <source>Add --listen-only on to any command, or use the command “listen”.</source>
        <translation>可在任一命令后加 --listen-only on，或使用命令“listen”。</translation>
    </message>
    <message>
        <source>This was the quick pass. If a unit is missing, add --patient.</source>
        <translation>以上是快速查找。如有设备遗漏，请加上 --patient。</translation>
    </message>
    <message>
        <source>Give each try its whole time-out. This takes minutes.</source>
        <translation>每次尝试都等满超时。这需要几分钟。</translation>
    </message>
    <message>
        <source>Find what is on --port, which may be HOST:PORT</source>
        <translation>查找 --port 上的仪器；可以是 HOST:PORT</translation>
    </message>
    <message>
        <source>This port does not tell its modem lines.</source>
        <translation>此端口不报告其控制信号线。</translation>
    </message>
    <message>
        <source>Send a break of this length first.</source>
        <translation>先发送此长度的中断信号。</translation>
    </message>
    <message>
        <source>The modem lines</source>
        <translation>控制信号线</translation>
    </message>
    <message>
        <source>Another master&apos;s traffic, then each address; sends nothing</source>
        <translation>显示另一主站的通信，然后列出各地址；不发送任何内容</translation>
    </message>
    <message>
        <source>Stop after this long, and not only at Ctrl+C.</source>
        <translation>经过此时长后停止，而不必等到 Ctrl+C。</translation>
    </message>
    <message>
        <source>The data bits must be 7 or 8.</source>
        <translation>数据位必须为 7 或 8。</translation>
    </message>
    <message>
        <source>%1 must be on or off.</source>
        <translation>%1 必须为 on 或 off。</translation>
    </message>
    <message>
        <source>A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].</source>
        <translation>串口、tcp://HOST:PORT、rfc2217://HOST:PORT 或 modbus-tcp://HOST[:PORT]。</translation>
    </message>
    <message>
        <source>on: send nothing, and take the values from another master&apos;s traffic.</source>
        <translation>on：不发送任何内容，数值取自另一主站的通信。</translation>
    </message>
    <message>
        <source>The connection only listens, so the profile has only what the other master has read.</source>
        <translation>此连接仅监听，因此配置文件只含另一主站读取过的内容。</translation>
    </message>
    <message>
        <source>A simulated instrument for other programs to talk to. Give --instrument or --replay, and one of --pty, --port, --tcp and --modbus-tcp.</source>
        <translation>供其他程序通信的模拟仪器。请给出 --instrument 或 --replay，以及 --pty、--port、--tcp 和 --modbus-tcp 之一。</translation>
    </message>
    <message>
        <source>The same as a Modbus TCP gateway, for the Modbus types.</source>
        <translation>同上，但作为 Modbus TCP 网关，用于 Modbus 类型。</translation>
    </message>
    <message>
        <source>Give exactly one of --pty, --port, --tcp and --modbus-tcp.</source>
        <translation>请给出 --pty、--port、--tcp 和 --modbus-tcp 中的一个。</translation>
    </message>
    <message>
        <source>Other programs get damaged frames wherever a byte is FF. Set it to raw mode, unless they use RFC 2217.</source>
        <translation>只要有字节为 FF，其他程序就会收到损坏的帧。除非它们使用 RFC 2217，否则请将其设为透传模式。</translation>
    </message>
    <message>
        <source>Someone is using its terminal mode, which is not followed. Settings may have been changed.</source>
        <translation>有人正在使用其终端模式，该模式不被跟踪。设置可能已被更改。</translation>
    </message>
    <message>
        <source>The other master reads only logged records, and the last is of %1.</source>
        <translation>另一主站只读取已记录的数据，最后一条的时间为 %1。</translation>
    </message>
    <message>
        <source>The monitor may have stopped logging, or its clock is wrong.</source>
        <translation>监测仪可能已停止记录，或其时钟有误。</translation>
    </message>
    <message>
        <source>These are not the live values, but the last logged record that the other master has read.</source>
        <translation>这些不是实时值，而是另一主站读取的最后一条记录。</translation>
    </message>
    <message>
        <source>It is stamped %1.</source>
        <translation>其时间戳为 %1。</translation>
    </message>
    <message>
        <source>If the server is no Modbus TCP gateway, it needs tcp://. Given HOST:PORT, Detect finds out.</source>
        <translation>如果服务器不是 Modbus TCP 网关，则需要 tcp://。给出 HOST:PORT 时，“自动识别”可以查明。</translation>
    </message>
    <message>
        <source>If the server is a Modbus TCP gateway, it needs modbus-tcp://. Detect finds out.</source>
        <translation>如果服务器是 Modbus TCP 网关，则需要 modbus-tcp://。“自动识别”可以查明。</translation>
    </message>
    <message>
        <source>What is heard at this address does not look like this kind of breaker.</source>
        <translation>在此地址听到的内容不像这种断路器。</translation>
    </message>
    <message>
        <source>mask write register</source>
        <translation>屏蔽写寄存器</translation>
    </message>
    <message>
        <source>read and write registers</source>
        <translation>读写寄存器</translation>
    </message>
    <message>
        <source>The same frame followed, too late to tell an acknowledgement from another try.</source>
        <translation>随后出现了相同的帧，但间隔太久，无法区分是确认还是重试。</translation>
    </message>
    <message>
        <source>A write was acknowledged whose request was not heard: %1.</source>
        <translation>有一次写入得到确认，但未听到其请求：%1。</translation>
    </message>
    <message>
        <source>The line was probed all the same, so replies may have collided.</source>
        <translation>仍对线路进行了探测，应答可能发生过冲突。</translation>
    </message>
    <message>
        <source>Check termination and earthing, and the other master&apos;s time-out.</source>
        <translation>请检查终端电阻、接地以及另一主站的超时。</translation>
    </message>
    <message>
        <source>Something comes back, but no sound reply.</source>
        <translation>有数据返回，但没有完好的应答。</translation>
    </message>
    <message>
        <source>It was no longer heard, so its state is as last seen.</source>
        <translation>已听不到它，因此其状态为最后一次所见。</translation>
    </message>
    <message>
        <source>This text has no frames of that instrument.</source>
        <translation>此文本中没有该仪器的报文。</translation>
    </message>
    <message>
        <source>It has frames of: %1.</source>
        <translation>其中的报文属于：%1。</translation>
    </message>
    <message>
        <source>No frames were found in this text.</source>
        <translation>在此文本中未找到报文。</translation>
    </message>
    <message>
        <source>It needs whole frames, as hex, as decimal bytes or as text.</source>
        <translation>需要完整的报文，可为十六进制、十进制字节或文本。</translation>
    </message>
    <message>
        <source>%1 (on a %2: %3)</source>
        <translation>%1（若为 %2：%3）</translation>
    </message>
    <message>
        <source>All the trouble is at address %1. Check that instrument.</source>
        <translation>所有问题都出在地址 %1。请检查该仪器。</translation>
    </message>
    <message>
        <source>No reply, as expected after a broadcast</source>
        <translation>无应答，广播后属正常</translation>
    </message>
    <message>
        <source>No reply, as expected after a wrong checksum</source>
        <translation>无应答，校验和错误时属正常</translation>
    </message>
    <message>
        <source>Reply without its request: %1</source>
        <translation>缺少请求的应答：%1</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>输入 %1</translation>
    </message>
    <message>
        <source>coil %1</source>
        <translation>线圈 %1</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>inputs %1 to %2</source>
        <translation>输入 %1 至 %2</translation>
    </message>
    <message>
        <source>coils %1 to %2</source>
        <translation>线圈 %1 至 %2</translation>
    </message>
    <message>
        <source>all off</source>
        <translation>全部为关</translation>
    </message>
    <message>
        <source>on: %1</source>
        <translation>开：%1</translation>
    </message>
    <message>
        <source>signed: %1</source>
        <translation>有符号：%1</translation>
    </message>
    <message>
        <source>text: “%1”</source>
        <translation>文本：“%1”</translation>
    </message>
    <message>
        <source>float: %1</source>
        <translation>浮点：%1</translation>
    </message>
    <message>
        <source>float, low word first: %1</source>
        <translation>浮点（低字在前）：%1</translation>
    </message>
    <message>
        <source>No reply was expected, so nothing shows whether it took effect.</source>
        <translation>本就不应有应答，因此无法得知是否已生效。</translation>
    </message>
    <message>
        <source>Some probes went out before it was heard.</source>
        <translation>在听到它之前已发出一些探测报文。</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>协议：%1。</translation>
    </message>
    <message>
        <source>pcapng needs --output.</source>
        <translation>pcapng 需要 --output。</translation>
    </message>
    <message>
        <source>Of a job or a text, the frames of this type.</source>
        <translation>从作业或文本中选取此类型的报文。</translation>
    </message>
    <message>
        <source>Part of a job as CSV, or its frames as a capture or for Wireshark</source>
        <translation>将作业的一部分导出为 CSV，或将其报文导出为报文记录或 Wireshark 文件</translation>
    </message>
    <message>
        <source>The pcapng file to write.</source>
        <translation>要写入的 pcapng 文件。</translation>
    </message>
    <message>
        <source>Explain the frames of a capture, a job or any text</source>
        <translation>解释报文记录、作业或任意文本中的报文</translation>
    </message>
    <message>
        <source>--trigger needs --job, which keeps what it catches.</source>
        <translation>--trigger 需要 --job 来保存捕获的内容。</translation>
    </message>
    <message>
        <source>With --job, keep the frames around each of these: %1. It may be repeated.</source>
        <translation>与 --job 一起使用，保留以下每种情况前后的报文：%1。可重复指定。</translation>
    </message>
    <message>
        <source>--interval needs --repeat.</source>
        <translation>--interval 需要 --repeat。</translation>
    </message>
    <message>
        <source>Run it N times, or “forever”.</source>
        <translation>运行 N 次，或“forever”。</translation>
    </message>
    <message>
        <source>With --repeat, from the start of one run to that of the next.</source>
        <translation>与 --repeat 一起使用，从一次运行开始到下一次开始的间隔。</translation>
    </message>
    <message>
        <source>Send the frames of a sequence, and check the replies</source>
        <translation>发送序列中的报文并检查应答</translation>
    </message>
    <message>
        <source>[Modbus RTU on the wire: %1]</source>
        <translation>[线路上的 Modbus RTU：%1]</translation>
    </message>
    <message>
        <source>This file is not a pcapng file, so it was not replaced.</source>
        <translation>此文件不是 pcapng 文件，因此未被替换。</translation>
    </message>
    <message>
        <source>The job has no frames.</source>
        <translation>作业中没有报文。</translation>
    </message>
    <message>
        <source>This file is not a ZIP archive, so it was not replaced.</source>
        <translation>此文件不是 ZIP 压缩包，因此未被替换。</translation>
    </message>
    <message>
        <source>%1 is too large for the archive.</source>
        <translation>%1 太大，无法放入压缩包。</translation>
    </message>
</context>
<context>
    <name>fb::TrafficSurvey</name>
    <message>
        <source>Listening at %1</source>
        <translation>正以 %1 监听</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>正在监听</translation>
    </message>
</context>
<context>
    <name>fb::TrafficTab</name>
    <message>
        <source>No request has been heard yet.</source>
        <translation>尚未听到任何请求。</translation>
    </message>
</context>
<context>
    <name>fb::TrendCanvas</name>
    <message>
        <source>Chart</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to pan. Use the wheel, + and − to zoom.</source>
        <translation>拖动或用方向键平移，用滚轮、+ 和 − 缩放。</translation>
    </message>
    <message>
        <source>Tick a channel to chart it.</source>
        <translation>勾选通道以绘制曲线。</translation>
    </message>
    <message>
        <source>No readings yet.</source>
        <translation>尚无读数。</translation>
    </message>
</context>
<context>
    <name>fb::TrendView</name>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Follow the newest readings</source>
        <translation>跟随最新读数</translation>
    </message>
    <message>
        <source>Pin a note (or double-click the chart)</source>
        <translation>添加备注（或双击曲线图）</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>保存为 PNG</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>曲线</translation>
    </message>
</context>
<context>
    <name>fb::Trigger</name>
    <message>
        <source>“%1” is not a trigger.</source>
        <translation>“%1”不是有效的触发条件。</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>例如：%1</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 高于 %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1 低于 %2</translation>
    </message>
    <message>
        <source>A new warning or fault</source>
        <translation>新的警告或故障</translation>
    </message>
    <message>
        <source>The finding “%1”</source>
        <translation>发现“%1”</translation>
    </message>
    <message>
        <source>A frame with “%1”</source>
        <translation>含有“%1”的报文</translation>
    </message>
    <message>
        <source>A line error</source>
        <translation>线路错误</translation>
    </message>
    <message>
        <source>%1 is in “%2”, but the trigger&apos;s limit is in “%3”.</source>
        <translation>%1 的单位是“%2”，而触发器限值的单位是“%3”。</translation>
    </message>
</context>
<context>
    <name>fb::TriggerKeeper</name>
    <message>
        <source>Trigger on %1 at %2</source>
        <translation>%1 于 %2 触发</translation>
    </message>
</context>
<context>
    <name>fb::TriggerTab</name>
    <message>
        <source>When</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Limit or text</source>
        <translation>限值或文本</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>No trigger is armed.</source>
        <translation>未启用任何触发器。</translation>
    </message>
    <message>
        <source>A finding appears</source>
        <translation>出现一项发现</translation>
    </message>
    <message>
        <source>A value rises above</source>
        <translation>数值升高超过</translation>
    </message>
    <message>
        <source>A value falls below</source>
        <translation>数值降低低于</translation>
    </message>
    <message>
        <source>A line error occurs</source>
        <translation>发生线路错误</translation>
    </message>
    <message>
        <source>A frame contains</source>
        <translation>报文包含</translation>
    </message>
    <message>
        <source>Each hit keeps all frames and readings from a minute before to a minute after in the job, marks the chart, and notifies you. Nothing is sent for it.</source>
        <translation>每次触发都会把前后各一分钟的全部报文和读数保留在作业中，在图表上做标记并通知您。不会为此发送任何内容。</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Part of its bytes or of its meaning</source>
        <translation>其字节或含义的一部分</translation>
    </message>
    <message>
        <source>Any warning or fault, or a finding&apos;s key</source>
        <translation>任意警告或故障，或某项发现的键名</translation>
    </message>
    <message>
        <source>Fill in the field first.</source>
        <translation>请先填写此栏。</translation>
    </message>
    <message>
        <source>No values have been read yet.</source>
        <translation>尚未读取任何数值。</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>触发器</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>触发次数</translation>
    </message>
    <message>
        <source>Last hit</source>
        <translation>最近触发</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
</context>
<context>
    <name>fb::TriggerWatch</name>
    <message>
        <source>%1 has no findings.</source>
        <translation>%1 没有可判断的发现。</translation>
    </message>
    <message>
        <source>Passwords are masked in frames, so no trigger can match one.</source>
        <translation>报文中的密码已被遮蔽，因此触发器无法匹配密码。</translation>
    </message>
    <message>
        <source>An instrument has at most %1 triggers.</source>
        <translation>每台仪器最多 %1 个触发器。</translation>
    </message>
</context>
<context>
    <name>fb::UnitFindings</name>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Not checked: it has not answered yet.</source>
        <translation>未检查：它尚未应答。</translation>
    </message>
    <message>
        <source>As last seen %1.</source>
        <translation>最后一次读取（%1）的情况。</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>最多 %1 个字符</translation>
    </message>
    <message>
        <source>Tag, such as “Mill-Q3”</source>
        <translation>位号，例如“Mill-Q3”</translation>
    </message>
    <message>
        <source>Its name in the plant, by which it is known across visits.</source>
        <translation>它在装置中的名称，用于在历次作业间识别它。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>%1 has this tag already.</source>
        <translation>%1 已使用此位号。</translation>
    </message>
    <message>
        <source>Tag and name</source>
        <translation>位号和名称</translation>
    </message>
    <message>
        <source>Earlier visits know this unit as “%1”. Under another tag they no longer count for it: changed settings, held outputs and due tests would go unnoticed. To change only what it is called, change its name.</source>
        <translation>以往的到访记录以“%1”标识此设备。改用其他位号后，这些记录不再计入：更改过的设置、被保持的输出和到期的测试都将不会被发现。若只想改变称呼，请更改其名称。</translation>
    </message>
    <message>
        <source>Change the tag</source>
        <translation>更改位号</translation>
    </message>
</context>
<context>
    <name>fb::ValueField</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许：%1。</translation>
    </message>
</context>
<context>
    <name>fb::Welcome</name>
    <message>
        <source>Or drop a job, a profile, a capture or a data file here.</source>
        <translation>或将作业、配置文件、报文记录或数据文件拖放到此处。</translation>
    </message>
    <message>
        <source>Connect an instrument</source>
        <translation>连接仪器</translation>
    </message>
    <message>
        <source>By serial port or device server. Connecting changes nothing in it.</source>
        <translation>通过串口或串口服务器。连接不会更改仪器的任何设置。</translation>
    </message>
    <message>
        <source>Try the simulated ones</source>
        <translation>试用模拟仪器</translation>
    </message>
    <message>
        <source>A dust monitor, a breaker, a water analyser and a flow controller.</source>
        <translation>颗粒物监测仪、断路器、水质分析仪和流量控制器各一台。</translation>
    </message>
</context>
<context>
    <name>fb::cli::Session</name>
    <message>
        <source>Nothing was written. Add --yes to go ahead.</source>
        <translation>未写入。加上 --yes 以继续。</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>%1 的密码：</translation>
    </message>
    <message>
        <source>Give it in FIELDBENCH_PASSWORD.</source>
        <translation>请通过 FIELDBENCH_PASSWORD 提供。</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>“%1”不是 KEY=VALUE 格式。</translation>
    </message>
    <message>
        <source>“%1” is there twice.</source>
        <translation>“%1”出现了两次。</translation>
    </message>
    <message>
        <source>The settings in the job may be out of date.</source>
        <translation>作业中的设置可能已过时。</translation>
    </message>
    <message>
        <source>--job and --capture need a file each.</source>
        <translation>--job 和 --capture 需要使用不同的文件。</translation>
    </message>
    <message>
        <source>Stopping. Another Ctrl+C ends the program at once.</source>
        <translation>正在停止。再按一次 Ctrl+C 将立即结束程序。</translation>
    </message>
    <message>
        <source>Standard output could not be written: the disk is full, or its reader has ended.</source>
        <translation>无法写入标准输出：磁盘已满，或读取程序已结束。</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>“%1”不是日期和时间。</translation>
    </message>
    <message>
        <source>Write it as 2026-03-01 or 2026-03-01T14:30, on the instrument&apos;s clock.</source>
        <translation>请按仪器时钟写成 2026-03-01 或 2026-03-01T14:30。</translation>
    </message>
    <message>
        <source>Nothing was written. It needs --service as well as --yes.</source>
        <translation>未写入。除 --yes 外还需要 --service。</translation>
    </message>
    <message>
        <source>It was not unlocked.</source>
        <translation>未能解锁。</translation>
    </message>
    <message>
        <source>Nothing is recorded in the job.</source>
        <translation>作业中不会记录任何内容。</translation>
    </message>
    <message>
        <source>The job may not have the state in which it was left.</source>
        <translation>作业中可能没有它离场时的状态。</translation>
    </message>
</context>
<context>
    <name>fb::cli::SettingWriter</name>
    <message>
        <source>%1 changes along, from %2 to %3.</source>
        <translation>%1 随之从 %2 变为 %3。</translation>
    </message>
</context>
<context>
    <name>fb::cli::TerminalAttendant</name>
    <message>
        <source>Press Enter to finish.</source>
        <translation>按回车键完成。</translation>
    </message>
    <message>
        <source>%1? Enter alone skips it, and &lt; goes back.</source>
        <translation>%1？直接按回车键跳过，输入 &lt; 返回上一步。</translation>
    </message>
    <message>
        <source>%1? Enter alone skips it.</source>
        <translation>%1？直接按回车键跳过。</translation>
    </message>
</context>
<context>
    <name>fb::decoding::Pairer</name>
    <message>
        <source>The reply in line %1 is taken for that to line %2, but fits the request in line %3 too.</source>
        <translation>第 %1 行的应答被视为对第 %2 行的应答，但它也符合第 %3 行的请求。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::AlarmLogView</name>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::Client</name>
    <message>
        <source>The monitor answers, but sent no report. Whether it has nothing to report is not known.</source>
        <translation>监测仪有应答，但未发送报告。无法确定它是否没有内容可报告。</translation>
    </message>
    <message>
        <source>The monitor is locked, which may be why. Unlock it with its password.</source>
        <translation>可能是因为监测仪已锁定。请用密码解锁。</translation>
    </message>
    <message>
        <source>Look at the monitor&apos;s own screen, or try a longer time-out.</source>
        <translation>请查看监测仪自身的屏幕，或尝试更长的超时时间。</translation>
    </message>
    <message>
        <source>Lines that the monitor sends in a form that cannot be read were left out: %1.</source>
        <translation>监测仪以无法读取的形式发送的行已被略去：%1。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DataDownload</name>
    <message>
        <source>The binary download failed, so the text form was used.</source>
        <translation>二进制下载失败，已改用文本格式。</translation>
    </message>
    <message>
        <source>Its last record differs from the text form.</source>
        <translation>其最后一条记录与文本格式不符。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>The monitor answers again once it has sent the rest of its report.</source>
        <translation>监测仪发完剩余报告后才会再次应答。</translation>
    </message>
    <message>
        <source>Record of %1</source>
        <translation>%1 的记录</translation>
    </message>
    <message>
        <source>The report arrived damaged every time.</source>
        <translation>每次收到的报告都已损坏。</translation>
    </message>
    <message>
        <source>The download keeps breaking off after the record of %1.</source>
        <translation>下载总是在 %1 的记录之后中断。</translation>
    </message>
    <message>
        <source>Check the cable, or download from a later time.</source>
        <translation>请检查电缆，或从更晚的时刻开始下载。</translation>
    </message>
    <message>
        <source>The monitor has records, but sends none when its log is asked for.</source>
        <translation>监测仪存有记录，但在请求其日志时不发送任何记录。</translation>
    </message>
    <message>
        <source>The monitor sends its newest record first, and part of the report arrived damaged.</source>
        <translation>监测仪先发送最新的记录，且报告有一部分已损坏。</translation>
    </message>
    <message>
        <source>The monitor sends its newest record first, so nothing shows whether it has any before %1.</source>
        <translation>监测仪先发送最新的记录，因此无法确定 %1 之前是否还有记录。</translation>
    </message>
    <message>
        <source>The monitor does not name its last record, so nothing shows whether it has any after %1.</source>
        <translation>监测仪未给出其最后一条记录，因此无法得知 %1 之后是否还有记录。</translation>
    </message>
    <message>
        <source>The log&apos;s header has other units or another order than the monitor&apos;s list of fields. The header was followed here. Live values follow the list, and may be wrong.</source>
        <translation>日志表头的单位或顺序与监测仪的字段列表不同。此处以表头为准。实时值按列表解读，可能有误。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DataLogView</name>
    <message>
        <source>Chart</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Daily means</source>
        <translation>日均值</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>损失的小时</translation>
    </message>
    <message>
        <source>No records yet.</source>
        <translation>尚无记录。</translation>
    </message>
    <message>
        <source>Truncate (US EPA)</source>
        <translation>截断（美国 EPA）</translation>
    </message>
    <message>
        <source>Records carry the end of their hour</source>
        <translation>记录标注的是小时的结束时刻</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
    <message>
        <source>Show in the chart</source>
        <translation>在曲线中显示</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DateEvidence</name>
    <message>
        <source>“%1” can be read day first or month first.</source>
        <translation>“%1”既可按日在前也可按月在前解读。</translation>
    </message>
    <message>
        <source>The date does not fit the chosen order of day and month.</source>
        <translation>日期与所选的日、月顺序不符。</translation>
    </message>
    <message>
        <source>Line %1 has the month first, and line %2 the day.</source>
        <translation>第 %1 行月在前，而第 %2 行日在前。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustActions</name>
    <message>
        <source>The data log is empty.</source>
        <translation>数据日志已清空。</translation>
    </message>
    <message>
        <source>The alarm log is empty.</source>
        <translation>报警日志已清空。</translation>
    </message>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>其时钟将从 %1 调到 %2。</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>无效日期</translation>
    </message>
    <message>
        <source>That is a large step. Is the monitor&apos;s time zone setting right?</source>
        <translation>调整幅度很大。监测仪的时区设置正确吗？</translation>
    </message>
    <message>
        <source>The monitor did not follow the command.</source>
        <translation>监测仪未执行命令。</translation>
    </message>
    <message>
        <source>The command was not repeated.</source>
        <translation>命令未重发。</translation>
    </message>
    <message>
        <source>The monitor showed no entries before or after. It may be locked.</source>
        <translation>监测仪在操作前后均未显示任何条目，可能已被锁定。</translation>
    </message>
    <message>
        <source>The monitor reports: %1</source>
        <translation>监测仪报告：%1</translation>
    </message>
    <message>
        <source>The monitor is unlocked.</source>
        <translation>监测仪已解锁。</translation>
    </message>
    <message>
        <source>The monitor did not accept the password.</source>
        <translation>监测仪未接受该密码。</translation>
    </message>
    <message>
        <source>The monitor sent no settings report.</source>
        <translation>监测仪未发送设置报告。</translation>
    </message>
    <message>
        <source>Outcome unknown: the manual does not give the monitor&apos;s state.</source>
        <translation>结果未知：手册中没有监测仪的这一状态。</translation>
    </message>
    <message>
        <source>Look at the monitor&apos;s own screen.</source>
        <translation>请查看监测仪自身的屏幕。</translation>
    </message>
    <message>
        <source>The monitor did not acknowledge it, and now sends no report.</source>
        <translation>监测仪未确认该命令，且现在不发送报告。</translation>
    </message>
    <message>
        <source>The log has new entries. Download it to see whether the old ones are gone.</source>
        <translation>日志中有新条目。请下载日志，查看旧条目是否已清除。</translation>
    </message>
    <message>
        <source>The monitor acknowledged the command, but sends no report. Whether the log is empty is not known: a locked monitor may be silent too.</source>
        <translation>监测仪已确认命令，但未发送报告。无法得知日志是否为空：已锁定的监测仪也可能不应答。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustDriver</name>
    <message>
        <source>The monitor&apos;s descriptors keep changing.</source>
        <translation>监测仪的描述符不断变化。</translation>
    </message>
    <message>
        <source>The monitor has not said which units it offers for this field.</source>
        <translation>监测仪未给出此字段可用的单位。</translation>
    </message>
    <message>
        <source>The other concentration units may follow. They are read again afterwards.</source>
        <translation>其他浓度单位可能随之改变，之后会重新读取。</translation>
    </message>
    <message>
        <source>Check the clock after changing the time zone.</source>
        <translation>更改时区后请检查时钟。</translation>
    </message>
    <message>
        <source>The monitor is locked, which may be why. Unlock it with its password.</source>
        <translation>可能是因为监测仪已锁定。请用密码解锁。</translation>
    </message>
    <message>
        <source>Data log</source>
        <translation>数据日志</translation>
    </message>
    <message>
        <source>The logged records. Downloading leaves the “new data” pointer of the site&apos;s logger alone.</source>
        <translation>已存储的记录。下载不会移动现场数采仪的“新数据”指针。</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>报警日志</translation>
    </message>
    <message>
        <source>What went wrong, and when.</source>
        <translation>何时出了什么问题。</translation>
    </message>
    <message>
        <source>If every reply fails, this monitor may use another rule: set the connection&apos;s checksum to “ignore”.</source>
        <translation>如果每条应答都不符，此监测仪可能使用其他规则：请将连接的校验和设为“ignore”。</translation>
    </message>
    <message>
        <source>The monitor sent a report without entries. It is locked, so it may be holding them back.</source>
        <translation>监测仪发送了没有条目的报告。它已锁定，因此可能未给出这些条目。</translation>
    </message>
    <message>
        <source>The log ends before that, at %1.</source>
        <translation>日志在此之前已结束，结束于 %1。</translation>
    </message>
    <message>
        <source>This monitor numbers the choices of “%1” otherwise than its manual, so the write may select another one. The read-back will show which.</source>
        <translation>此监测仪对“%1”选项的编号与手册不同，写入可能会选中另一项。回读将显示结果。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustPanel</name>
    <message>
        <source>Settings report</source>
        <translation>设置报告</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>点击“下载”以读取。</translation>
    </message>
    <message>
        <source>The records around this alarm have not been downloaded.</source>
        <translation>此报警前后的记录尚未下载。</translation>
    </message>
    <message>
        <source>Download them</source>
        <translation>下载这些记录</translation>
    </message>
    <message>
        <source>The monitor&apos;s own report, with its sensor calibrations and control gains.</source>
        <translation>监测仪自身的报告，含传感器校准值和控制增益。</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>保存为文本…</translation>
    </message>
    <message>
        <source>Read the report</source>
        <translation>读取报告</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustSimulator</name>
    <message>
        <source>Changes need the password (1234)</source>
        <translation>更改需要密码（1234）</translation>
    </message>
    <message>
        <source>Left in terminal mode</source>
        <translation>停留在终端模式</translation>
    </message>
    <message>
        <source>XMODEM flavour</source>
        <translation>XMODEM 变体</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Binary times count from</source>
        <translation>二进制时间的起始年</translation>
    </message>
    <message>
        <source>A report begins only after 4 s</source>
        <translation>报告在 4 s 后才开始</translation>
    </message>
    <message>
        <source>Reports need the password (1234)</source>
        <translation>报告需要密码（1234）</translation>
    </message>
    <message>
        <source>An empty log gets no reply</source>
        <translation>日志为空时无应答</translation>
    </message>
    <message>
        <source>Its replies have another checksum</source>
        <translation>其应答使用另一种校验和</translation>
    </message>
    <message>
        <source>It stays in a state that the manual does not give</source>
        <translation>停留在手册未给出的状态</translation>
    </message>
</context>
<context>
    <name>fb::ebam::FieldAudit</name>
    <message>
        <source>%1: reference</source>
        <translation>%1：参考值</translation>
    </message>
    <message>
        <source>%1: the monitor&apos;s reading</source>
        <translation>%1：监测仪读数</translation>
    </message>
    <message>
        <source>%1: limit</source>
        <translation>%1：限值</translation>
    </message>
    <message>
        <source>Field audit</source>
        <translation>现场核查</translation>
    </message>
    <message>
        <source>Compares leak, temperature, pressure, flows and span with references. Any check can be skipped.</source>
        <translation>将泄漏、温度、压力、流量和跨度与参考值比较。任何一项都可跳过。</translation>
    </message>
    <message>
        <source>%1 of %2 checks were made.</source>
        <translation>%2 项检查中已完成 %1 项。</translation>
    </message>
    <message>
        <source>%1, as left</source>
        <translation>%1（调整后）</translation>
    </message>
    <message>
        <source>One operator&apos;s audit form</source>
        <translation>某运营单位的核查表</translation>
    </message>
    <message>
        <source>Check again as left</source>
        <translation>调整后复查</translation>
    </message>
    <message>
        <source>What has failed</source>
        <translation>不合格项</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>%1 is given as left, so the live value is no longer as found.</source>
        <translation>已给出%1的调整后数值，因此实时值不再是调整前的值。</translation>
    </message>
    <message>
        <source>Give the reading as found too, as “%1”.</source>
        <translation>请同时用“%1”给出调整前的读数。</translation>
    </message>
    <message>
        <source>The leak check has failed, which may falsify this.</source>
        <translation>气密性检查不合格，可能影响此结果。</translation>
    </message>
    <message>
        <source>No leak check went before it.</source>
        <translation>此前未做气密性检查。</translation>
    </message>
    <message>
        <source>It was adjusted or repaired at the monitor.</source>
        <translation>已在监测仪上调整或修理。</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>Mend any leak first, and then adjust at the monitor&apos;s own screen. The checks are then made again.</source>
        <translation>先排除泄漏，再在监测仪自身的屏幕上调整。之后将重新检查。</translation>
    </message>
    <message>
        <source>It was adjusted or repaired</source>
        <translation>已调整或修理</translation>
    </message>
    <message>
        <source>Give the reference as left too, as “%1”.</source>
        <translation>请同时用“%1”给出调整后的参考值。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::FileScanner</name>
    <message>
        <source>The file has a header, but no records.</source>
        <translation>文件有表头，但没有记录。</translation>
    </message>
    <message>
        <source>It is longer than %1 bytes.</source>
        <translation>长度超过 %1 字节。</translation>
    </message>
    <message>
        <source>It has more than %1 reports.</source>
        <translation>其中的报告超过 %1 份。</translation>
    </message>
    <message>
        <source>No header was found, and no alarm or settings report.</source>
        <translation>未找到表头，也未找到报警或设置报告。</translation>
    </message>
    <message>
        <source>An E-BAM data file has a line like Time,ConcRT(ug/m3),ConcHR(ug/m3),… above its records.</source>
        <translation>E-BAM 数据文件的记录上方应有类似 Time,ConcRT(ug/m3),ConcHR(ug/m3),… 的一行。</translation>
    </message>
    <message>
        <source>%1 of %2 lines cannot be read, so this must be another kind of file.</source>
        <translation>%2 行中有 %1 行无法读取，因此这应是其他类型的文件。</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>站点 %1</translation>
    </message>
    <message>
        <source>“%1” is not a date and time, so this alarm has none.</source>
        <translation>“%1”不是日期和时间，因此该报警没有时间。</translation>
    </message>
    <message>
        <source>The settings report ends early, within this line.</source>
        <translation>设置报告在此行中提前结束。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ModbusDriver</name>
    <message>
        <source>The monitor&apos;s byte order keeps changing.</source>
        <translation>监测仪的字节序不断变化。</translation>
    </message>
    <message>
        <source>The device does not have the E-BAM&apos;s fixed test registers.</source>
        <translation>该设备没有 E-BAM 的固定测试寄存器。</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>请检查地址和仪器类型。</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>How values lie in their registers. The maker does not say what each number means; Fieldbench finds out by itself.</source>
        <translation>数值在寄存器中的排列方式。厂家未说明各编号的含义；Fieldbench 会自行判断。</translation>
    </message>
    <message>
        <source>Every other Modbus master reads wrong values until it is set to the new order.</source>
        <translation>其他 Modbus 主站改用新字节序前都会读到错误的数值。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>The number of fields in a record.</source>
        <translation>一条记录的字段数。</translation>
    </message>
    <message>
        <source>Digital sensor</source>
        <translation>数字传感器</translation>
    </message>
    <message>
        <source>Its model, part number and revision.</source>
        <translation>其型号、部件号和版本。</translation>
    </message>
    <message>
        <source>Set at the factory</source>
        <translation>出厂设定</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>其时钟将从 %1 调到 %2。</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>无效日期</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>最后一条记录</translation>
    </message>
    <message>
        <source>Modbus gives the newest record only. The whole log needs the 7500 protocol.</source>
        <translation>Modbus 只提供最新一条记录。完整日志需用 7500 协议。</translation>
    </message>
    <message>
        <source>Modbus does not tell its time zone, so this computer&apos;s is used, with any summer time.</source>
        <translation>Modbus 不提供时区，因此使用本机时区（含夏令时）。</translation>
    </message>
    <message>
        <source>Without its fixed test registers, the monitor&apos;s byte order is not known.</source>
        <translation>没有固定测试寄存器，无法确定监测仪的字节顺序。</translation>
    </message>
    <message>
        <source>The monitor&apos;s clock could not be read, so its last hours are not known.</source>
        <translation>无法读取监测仪的时钟，因此无法确定其最近几小时的范围。</translation>
    </message>
    <message>
        <source>Its clock could not be read, so the record&apos;s time may be in UTC.</source>
        <translation>无法读取其时钟，因此记录的时间可能是 UTC。</translation>
    </message>
    <message>
        <source>Without its model&apos;s name, the monitor&apos;s map is not known.</source>
        <translation>没有型号名称，就无法确定监测仪的寄存器表。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ModbusSimulator</name>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
</context>
<context>
    <name>fb::ebam::MonitorSurvey</name>
    <message>
        <source>Its alarm log did not come, or not whole. It may be empty.</source>
        <translation>其报警日志未收到或不完整。它可能为空。</translation>
    </message>
    <message>
        <source>It does not say whether it is sampling.</source>
        <translation>它未告知是否正在采样。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::Numbering</name>
    <message>
        <source>%1 was not written: the manual&apos;s number for %2 stands for %3 on this monitor.</source>
        <translation>未写入%1：手册中 %2 的编号在此监测仪上代表 %3。</translation>
    </message>
    <message>
        <source>Set it on the monitor&apos;s own screen.</source>
        <translation>请在监测仪的屏幕上设置。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ProblemList</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>More lines or cells that were passed over: %1.</source>
        <translation>另有被跳过的行或单元格：%1。</translation>
    </message>
    <message>
        <source>Lines between the records that hold no values were passed over: %1 (line %2).</source>
        <translation>记录之间不含数值的行已被跳过：%1 行（第 %2 行）。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::QualitySummary</name>
    <message>
        <source>Completeness</source>
        <translation>数据完整率</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>损失的小时</translation>
    </message>
    <message>
        <source>Rule and exclusions…</source>
        <translation>规则与排除…</translation>
    </message>
    <message>
        <source>%1, %2 h: %3</source>
        <translation>%1，%2 h：%3</translation>
    </message>
    <message>
        <source>All %1 periods</source>
        <translation>全部 %1 个时段</translation>
    </message>
</context>
<context>
    <name>fb::ebam::RecordReader</name>
    <message>
        <source>Its checksum is wrong, so the record is damaged.</source>
        <translation>校验和错误，记录已损坏。</translation>
    </message>
    <message>
        <source>It has %1 fields, but the header has %2.</source>
        <translation>有 %1 个字段，而表头有 %2 个。</translation>
    </message>
    <message>
        <source>The file ends within this record.</source>
        <translation>文件在这条记录的中间结束。</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>“%1”不是日期和时间。</translation>
    </message>
    <message>
        <source>“%1” under %2 is not a number with “%3” as its decimal mark.</source>
        <translation>%2 列的“%1”不是以“%3”为小数点的数字。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ReportReader</name>
    <message>
        <source>The report arrived damaged every time.</source>
        <translation>每次收到的报告都已损坏。</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>请检查波特率和校验位，再检查电缆。</translation>
    </message>
    <message>
        <source>Lines read: %1</source>
        <translation>已读行数：%1</translation>
    </message>
    <message>
        <source>The report was different every time.</source>
        <translation>报告每次都不一样。</translation>
    </message>
    <message>
        <source>The monitor may be adding entries, or breaking off. Try again.</source>
        <translation>监测仪可能正在添加条目，或中途中断。请重试。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::RuleDialog</name>
    <message>
        <source>The file names no unit. It is</source>
        <translation>文件未注明单位。单位是</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Excluded by hand</source>
        <translation>手动排除</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>第一条记录</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>最后一条记录</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Which hours count</source>
        <translation>哪些小时计入</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Leave out of means and the zero test</source>
        <translation>从均值和零点测试中剔除</translation>
    </message>
    <message>
        <source>The job keeps all this, and its report shows it.</source>
        <translation>作业会保存这些内容，其报告也会显示。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>An hour with another status counts, with a remark.</source>
        <translation>带有其他状态的小时会计入，并附备注。</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>恢复默认</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Count them again</source>
        <translation>重新计入</translation>
    </message>
</context>
<context>
    <name>fb::ebam::SettingsReportView</name>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>A profile or a report…</source>
        <translation>配置文件或报告…</translation>
    </message>
    <message>
        <source>That monitor is no longer connected.</source>
        <translation>该监测仪已不再连接。</translation>
    </message>
    <message>
        <source>Reading settings</source>
        <translation>正在读取设置</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>differs, belongs to one unit</source>
        <translation>不同，属于单台设备</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>%1 of %2 differ</source>
        <translation>%2 项中有 %1 项不同</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ZeroProcedure</name>
    <message>
        <source>72-hour zero test</source>
        <translation>72 小时零点测试</translation>
    </message>
    <message>
        <source>Run the monitor for 72 hours behind a zero filter first. Unless you enter others, its last 72 hours and its present background are used.</source>
        <translation>请先让监测仪带零点过滤器运行 72 小时。如未另行输入，将使用其最近 72 小时的数据和当前背景值。</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>第一条记录</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>最后一条记录</translation>
    </message>
    <message>
        <source>Write the new background</source>
        <translation>写入新的背景值</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>“%1”不是日期和时间。</translation>
    </message>
    <message>
        <source>The monitor&apos;s background is %1 now, and no longer %2. Enter the one under which these records were taken.</source>
        <translation>监测仪的背景值现为 %1，不再是 %2。请输入采集这些记录时的背景值。</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>日志不完整。</translation>
    </message>
    <message>
        <source>This holds only if the records were taken behind a zero filter, under a background of %1.</source>
        <translation>仅当这些记录是在使用零点过滤器且背景值为 %1 时采集的，此结果才成立。</translation>
    </message>
    <message>
        <source>The zero test has failed, so a background from these records may falsify every concentration.</source>
        <translation>零点测试不合格，由这些记录得出的背景值可能使所有浓度失真。</translation>
    </message>
    <message>
        <source>The new background was written and verified.</source>
        <translation>新的背景值已写入并验证。</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>If the test passes</source>
        <translation>测试合格时</translation>
    </message>
    <message>
        <source>Even if it fails</source>
        <translation>即使不合格</translation>
    </message>
    <message>
        <source>The background was not written.</source>
        <translation>未写入背景值。</translation>
    </message>
    <message>
        <source>These records are not known to be of this monitor, so nothing was written.</source>
        <translation>无法确认这些记录来自此监测仪，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>The monitor&apos;s background is %1 now. If the records were taken under that one, cancel and enter it.</source>
        <translation>监测仪当前的背景值为 %1。如果这些记录是在该值下测得的，请取消并输入该值。</translation>
    </message>
    <message>
        <source>Largest standard deviation</source>
        <translation>最大标准差</translation>
    </message>
    <message>
        <source>One operator&apos;s audit form</source>
        <translation>某运营单位的核查表</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ZeroTestView</name>
    <message>
        <source>First record</source>
        <translation>第一条记录</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>最后一条记录</translation>
    </message>
    <message>
        <source>Valid hours</source>
        <translation>有效小时数</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准偏差</translation>
    </message>
    <message>
        <source>Detection limit</source>
        <translation>检出限</translation>
    </message>
    <message>
        <source>New background</source>
        <translation>新背景值</translation>
    </message>
    <message>
        <source>Run the monitor for 72 hours behind a zero filter, and choose those hours here.</source>
        <translation>装上零点过滤器运行 72 小时，然后在此选择该时段。</translation>
    </message>
    <message>
        <source>Record in the job</source>
        <translation>记入作业</translation>
    </message>
    <message>
        <source>Write the background…</source>
        <translation>写入背景值…</translation>
    </message>
    <message>
        <source>Only the background of a test that has passed is written.</source>
        <translation>只有通过的测试才会写入背景值。</translation>
    </message>
    <message>
        <source>The file names no serial number, so enter the background in the monitor&apos;s settings.</source>
        <translation>文件未注明序列号，因此请在监测仪的设置中输入背景值。</translation>
    </message>
    <message>
        <source>Connect the monitor %1 to write it.</source>
        <translation>请连接监测仪 %1 以写入该值。</translation>
    </message>
    <message>
        <source>It is recorded in the job.</source>
        <translation>已记入作业。</translation>
    </message>
    <message>
        <source>72-hour zero test</source>
        <translation>72 小时零点测试</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerClock</name>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>其时钟将从 %1 调到 %2。</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>无效日期</translation>
    </message>
    <message>
        <source>The clock may now be set in part. Set it again.</source>
        <translation>时钟现在可能只设置了一部分。请重新设置。</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerDriver</name>
    <message>
        <source>Leakage level</source>
        <translation>漏电动作值</translation>
    </message>
    <message>
        <source>Fault log</source>
        <translation>故障日志</translation>
    </message>
    <message>
        <source>This breaker keeps its last fault only. Others are collected while it is connected.</source>
        <translation>此断路器只保存最后一次故障。连接期间会收集其他故障。</translation>
    </message>
    <message>
        <source>Why and when the breaker tripped, with the voltages and currents at that moment.</source>
        <translation>断路器跳闸的原因和时间，以及当时的电压和电流。</translation>
    </message>
    <message>
        <source>Moving through the log is a write, which this read-only connection blocks.</source>
        <translation>翻阅日志需要写入，而此只读连接禁止写入。</translation>
    </message>
    <message>
        <source>Its last fault could not be read.</source>
        <translation>无法读取其最后一次故障。</translation>
    </message>
    <message>
        <source>Its register holds %1, which seems to be the number of a step and not its value.</source>
        <translation>其寄存器的内容为 %1，这似乎是档位编号而不是数值。</translation>
    </message>
    <message>
        <source>Faults with an earlier stamp are left out: %1.</source>
        <translation>时间戳更早的故障未列出：%1。</translation>
    </message>
    <message>
        <source>The breaker keeps its last fault only. Its count stands at %1.</source>
        <translation>断路器只保存最后一次故障。其计数为 %1。</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerOperation</name>
    <message>
        <source>The breaker reports: %1.</source>
        <translation>断路器报告：%1。</translation>
    </message>
    <message>
        <source>The breaker closed, but did not stay closed.</source>
        <translation>断路器已合闸，但未能保持合闸。</translation>
    </message>
    <message>
        <source>The breaker did not follow the command.</source>
        <translation>断路器未执行命令。</translation>
    </message>
    <message>
        <source>Read its fault log, and check it on site. The command was not repeated.</source>
        <translation>请读取故障日志并到现场检查。命令未重发。</translation>
    </message>
    <message>
        <source>Outcome unknown: it still measures %1 A.</source>
        <translation>结果未知：仍测到 %1 A。</translation>
    </message>
    <message>
        <source>Treat the circuit as live, and check at the breaker.</source>
        <translation>请将该回路视为带电，并到断路器处检查。</translation>
    </message>
    <message>
        <source>Its currents could not all be read, so they do not confirm that.</source>
        <translation>未能读取全部电流，因此电流不能证实这一点。</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerPanel</name>
    <message>
        <source>Load, of Ir1</source>
        <translation>负载率（相对 Ir1）</translation>
    </message>
    <message>
        <source>Trip curve</source>
        <translation>脱扣曲线</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerSearch</name>
    <message>
        <source>The device reports a frame rating of %1 A, so it is not this kind of breaker.</source>
        <translation>设备报告的壳架电流为 %1 A，因此不是此类断路器。</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>请检查地址和仪器类型。</translation>
    </message>
    <message>
        <source>Units from before 2018 start at 38400 baud.</source>
        <translation>2018 年以前的设备出厂波特率为 38400。</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerSimulator</name>
    <message>
        <source>Load current</source>
        <translation>负载电流</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>漏电</translation>
    </message>
    <message>
        <source>Supply voltage</source>
        <translation>电源电压</translation>
    </message>
    <message>
        <source>Mechanism jammed</source>
        <translation>机构卡滞</translation>
    </message>
    <message>
        <source>At the ends of the fault log, the cursor</source>
        <translation>游标到达故障日志两端时</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>回绕</translation>
    </message>
    <message>
        <source>Goes blank</source>
        <translation>变为空白</translation>
    </message>
    <message>
        <source>Move the cursor to record</source>
        <translation>将游标移到记录</translation>
    </message>
    <message>
        <source>It takes 12 s to close</source>
        <translation>合闸需要 12 s</translation>
    </message>
    <message>
        <source>Its faults other than overloads have no date</source>
        <translation>除过载外的故障没有日期</translation>
    </message>
    <message>
        <source>It writes with function 16 only</source>
        <translation>只接受功能码 16 写入</translation>
    </message>
    <message>
        <source>It lacks the reserved registers</source>
        <translation>没有保留寄存器</translation>
    </message>
    <message>
        <source>It lacks the power registers</source>
        <translation>没有功率寄存器</translation>
    </message>
    <message>
        <source>Inject a current</source>
        <translation>注入电流</translation>
    </message>
    <message>
        <source>Inject a residual current</source>
        <translation>注入剩余电流</translation>
    </message>
    <message>
        <source>The long-time delay applies at</source>
        <translation>长延时时间对应</translation>
    </message>
    <message>
        <source>The injection set has stopped at %1 s (%2 ms).</source>
        <translation>注入装置停在 %1 s（%2 ms）。</translation>
    </message>
    <message>
        <source>The injection set has been on for %1 s.</source>
        <translation>注入装置已输出 %1 s。</translation>
    </message>
    <message>
        <source>The injection set waits for the breaker to be closed.</source>
        <translation>注入装置正在等待断路器合闸。</translation>
    </message>
    <message>
        <source>The injection set is off. Switch it on in the Simulator tab.</source>
        <translation>注入装置已关闭。请在模拟器页中开启。</translation>
    </message>
</context>
<context>
    <name>fb::matis::CurveEditor</name>
    <message>
        <source>Trip curve</source>
        <translation>脱扣曲线</translation>
    </message>
    <message>
        <source>In the breaker</source>
        <translation>断路器中</translation>
    </message>
    <message>
        <source>Staged</source>
        <translation>已暂存</translation>
    </message>
    <message>
        <source>never</source>
        <translation>不动作</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>瞬时</translation>
    </message>
    <message>
        <source>The settings show once the instrument is connected.</source>
        <translation>连接仪器后即显示设置。</translation>
    </message>
    <message>
        <source>The curve needs all five settings in amperes and seconds.</source>
        <translation>绘制曲线需要以安培和秒表示的全部五项设置。</translation>
    </message>
    <message>
        <source>The curve shows once the other master has read all five settings.</source>
        <translation>另一主站读取全部五项设置后，曲线才会显示。</translation>
    </message>
</context>
<context>
    <name>fb::matis::CurveTab</name>
    <message>
        <source>The delay applies at</source>
        <translation>延时的基准电流</translation>
    </message>
    <message>
        <source>The manual does not say. Some makers refer the delay to 2 × Ir1, which trips nine times sooner.</source>
        <translation>手册未作说明。有些厂家以 2 × Ir1 为基准，此时跳闸时间只有九分之一。</translation>
    </message>
    <message>
        <source>Show logged faults</source>
        <translation>显示已记录的故障</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>保存为 PNG</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultHistory</name>
    <message>
        <source>New fault: %1.</source>
        <translation>新故障：%1。</translation>
    </message>
    <message>
        <source>Earlier faults that were overwritten before they could be read: %1.</source>
        <translation>读取前已被覆盖的较早故障：%1。</translation>
    </message>
    <message>
        <source>It shows no fault.</source>
        <translation>未显示故障。</translation>
    </message>
    <message>
        <source>Last fault: %1.</source>
        <translation>最后一次故障：%1。</translation>
    </message>
    <message>
        <source>Its log may hold a later one. Download the fault log to be sure.</source>
        <translation>日志中可能还有更晚的故障。请下载故障日志以确认。</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultLogView</name>
    <message>
        <source>Raw codes</source>
        <translation>原始代码</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>没有条目。</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>点击“下载”以读取。</translation>
    </message>
    <message>
        <source>These are the faults that it has shown by itself. Download gets the whole log.</source>
        <translation>这些是它自行显示的故障。点击“下载”可获取完整日志。</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultWalk</name>
    <message>
        <source>Faults read: %1</source>
        <translation>已读故障：%1</translation>
    </message>
    <message>
        <source>The fault log did not end within %1 steps.</source>
        <translation>故障日志在 %1 步内未结束。</translation>
    </message>
    <message>
        <source>The breaker took no step through its log, so it may hold more faults than are shown.</source>
        <translation>断路器未执行日志翻页，因此其中的故障可能多于所显示的。</translation>
    </message>
    <message>
        <source>The breaker stopped answering the steps through its log. That may be its end, or it may hold more faults than are shown.</source>
        <translation>断路器不再应答日志翻页命令。这可能是日志的末尾，也可能还有未显示的故障。</translation>
    </message>
    <message>
        <source>The breaker refused parts of some records, so a fault may be shown twice.</source>
        <translation>断路器拒绝给出某些记录的部分内容，因此同一故障可能显示两次。</translation>
    </message>
</context>
<context>
    <name>fb::matis::InjectionTest</name>
    <message>
        <source>%1: trip time</source>
        <translation>%1：脱扣时间</translation>
    </message>
    <message>
        <source>Give one time for each run: the breaker shows only its last fault.</source>
        <translation>每次运行只能给出一个时间：断路器只显示最后一次故障。</translation>
    </message>
    <message>
        <source>Or give none, and enter each at the terminal after its injection.</source>
        <translation>也可都不给出，在每次注入后于终端输入。</translation>
    </message>
    <message>
        <source>%1: inject %2</source>
        <translation>%1：注入 %2</translation>
    </message>
    <message>
        <source>Close the breaker yourself if it is open.</source>
        <translation>若断路器已分闸，请自行合闸。</translation>
    </message>
    <message>
        <source>Expected: %1. Enter the set&apos;s time, or 0 if it did not trip.</source>
        <translation>预期：%1。请输入装置测得的时间；未脱扣则输入 0。</translation>
    </message>
    <message>
        <source>Trip time</source>
        <translation>脱扣时间</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>%1 of %2 points were tested.</source>
        <translation>已测试 %1 个点，共 %2 个。</translation>
    </message>
    <message>
        <source>The breaker is not closed. Fieldbench leaves that to you.</source>
        <translation>断路器未合闸。Fieldbench 不会代您合闸。</translation>
    </message>
    <message>
        <source>The test has ended, since the settings were changed: %1.</source>
        <translation>设置已被更改，测试已结束：%1。</translation>
    </message>
</context>
<context>
    <name>fb::matis::LeakageTest</name>
    <message>
        <source>Longest time at %1 × the level</source>
        <translation>%1 × 动作值时的最长时间</translation>
    </message>
    <message>
        <source>Usual practice, known at second hand: %1 ms, or %2 ms if delayed</source>
        <translation>通行做法（间接来源）：%1 ms，延时型 %2 ms</translation>
    </message>
    <message>
        <source>It is a delayed type</source>
        <translation>延时型</translation>
    </message>
    <message>
        <source>Residual current test</source>
        <translation>剩余电流测试</translation>
    </message>
    <message>
        <source>A sheet for a residual current tester, from the breaker&apos;s level. You enter the tester&apos;s times, and the fault record shows why it tripped. Fieldbench never closes the breaker.</source>
        <translation>按断路器的动作值生成的剩余电流测试表。您输入测试仪的时间，故障记录表明脱扣原因。Fieldbench 从不合闸。</translation>
    </message>
    <message>
        <source>The sheet needs the leakage level in milliamperes.</source>
        <translation>测试表需要以毫安表示的漏电动作值。</translation>
    </message>
    <message>
        <source>Disconnect the load, whose own leakage would add to the tester&apos;s.</source>
        <translation>请断开负载，否则其自身漏电会叠加到测试电流上。</translation>
    </message>
    <message>
        <source>Its level tracks the standing leakage, so it may not be the one that is set.</source>
        <translation>其动作值跟踪固有漏电，因此可能与设定值不同。</translation>
    </message>
</context>
<context>
    <name>fb::matis::SelectivityBox</name>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Which feeds which</source>
        <translation>供电关系</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>两者都不是</translation>
    </message>
    <message>
        <source>It feeds this one</source>
        <translation>它是上级</translation>
    </message>
    <message>
        <source>This one feeds it</source>
        <translation>它是下级</translation>
    </message>
    <message>
        <source>Stage the nearest selective settings</source>
        <translation>暂存最接近的有选择性设置</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Both must be connected.</source>
        <translation>两台都必须已连接。</translation>
    </message>
    <message>
        <source>No leakage level that this breaker offers is selective.</source>
        <translation>此断路器可选的漏电动作值都没有选择性。</translation>
    </message>
    <message>
        <source>Staged, not written. Fieldbench knows neither cable nor load: compare it with the protection study first.</source>
        <translation>已暂存，未写入。Fieldbench 不了解电缆和负载：请先与保护整定方案核对。</translation>
    </message>
</context>
<context>
    <name>fb::matis::TripTest</name>
    <message>
        <source>Usual practice, known at second hand</source>
        <translation>通行做法（间接来源）</translation>
    </message>
    <message>
        <source>The delay applies at</source>
        <translation>延时的基准电流</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Ir1, if it shows only a step</source>
        <translation>Ir1（若只显示档位）</translation>
    </message>
    <message>
        <source>Long-time test current</source>
        <translation>长延时测试电流</translation>
    </message>
    <message>
        <source>Short-time test current</source>
        <translation>短延时测试电流</translation>
    </message>
    <message>
        <source>Long-time tolerance</source>
        <translation>长延时允差</translation>
    </message>
    <message>
        <source>A related breaker with the same ranges</source>
        <translation>整定范围相同的同类断路器</translation>
    </message>
    <message>
        <source>Short-time tolerance</source>
        <translation>短延时允差</translation>
    </message>
    <message>
        <source>Opening time</source>
        <translation>分闸时间</translation>
    </message>
    <message>
        <source>Trip test</source>
        <translation>脱扣测试</translation>
    </message>
    <message>
        <source>A sheet for an injection set, from the breaker&apos;s settings. You enter the set&apos;s times, and the fault record shows which stage tripped. Isolate the breaker from supply and load first. Fieldbench never closes it.</source>
        <translation>按断路器设置生成的电流注入测试表。您输入装置测得的时间，故障记录表明哪一段脱扣。请先将断路器与电源和负载隔离。Fieldbench 从不合闸。</translation>
    </message>
    <message>
        <source>The breaker gives its Ir1 itself, as %1 A.</source>
        <translation>断路器自己给出了 Ir1：%1 A。</translation>
    </message>
    <message>
        <source>The sheet needs all five settings in amperes and seconds.</source>
        <translation>测试表需要以安培和秒表示的全部五项设置。</translation>
    </message>
    <message>
        <source>If the breaker shows only a step for Ir1, enter its amperes.</source>
        <translation>若断路器的 Ir1 只显示档位，请输入其安培数。</translation>
    </message>
    <message>
        <source>Inject through two poles in series, or the leakage protection trips first.</source>
        <translation>请经串联的两极注入，否则漏电保护会先脱扣。</translation>
    </message>
    <message>
        <source>Let the breaker cool after an earlier long-time trip.</source>
        <translation>长延时脱扣后请先让断路器冷却。</translation>
    </message>
    <message>
        <source>It would fit a delay at %1 × Ir1. If that is this breaker&apos;s curve, choose it and test again.</source>
        <translation>该时间符合对应 %1 × Ir1 的延时。若这正是此断路器的曲线，请选择它并重新测试。</translation>
    </message>
    <message>
        <source>Its long-time delay applies at %1 × Ir1, which is kept for this breaker.</source>
        <translation>其长延时时间对应 %1 × Ir1，已为此断路器保存。</translation>
    </message>
</context>
<context>
    <name>fb::modbus::Server</name>
    <message>
        <source>It reads at most 32 registers at a time</source>
        <translation>一次最多读取 32 个寄存器</translation>
    </message>
    <message>
        <source>It answers each write with “accepted, still working”</source>
        <translation>对每次写入都应答“已接受，仍在处理”</translation>
    </message>
    <message>
        <source>A gateway reports 0B for each write and each silence</source>
        <translation>网关对每次写入和每次无应答都报告 0B</translation>
    </message>
    <message>
        <source>A gateway reports 0B for everything</source>
        <translation>网关对所有请求都报告 0B</translation>
    </message>
    <message>
        <source>Another master asks just before every third reply</source>
        <translation>每第三条应答之前另一主站发出请求</translation>
    </message>
</context>
<context>
    <name>fb::sierra::BusTable</name>
    <message>
        <source>Type a setpoint into its cell, and press Enter.</source>
        <translation>在单元格中输入设定值并按回车。</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>全部停止</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>气体</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>占满量程比例</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>“%1” sets its flow now.</source>
        <translation>“%1”正在设定其流量。</translation>
    </message>
    <message>
        <source>%1: the setpoint was written and read back.</source>
        <translation>%1：设定值已写入并回读。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowCalibration</name>
    <message>
        <source>a flow for each setpoint, in the controller&apos;s unit</source>
        <translation>每个设定值一个流量，使用控制器的单位</translation>
    </message>
    <message>
        <source>References as found</source>
        <translation>调整前的参考值</translation>
    </message>
    <message>
        <source>References as left</source>
        <translation>调整后的参考值</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Compares several flows, up and down, with a reference meter in series. Let the controller warm up for 15 minutes first. It ends with the flow stopped.</source>
        <translation>将多个上行和下行流量与串联的参考流量计比较。请先让控制器预热 15 分钟。结束时停止流量。</translation>
    </message>
    <message>
        <source>Flow calibration</source>
        <translation>流量校准</translation>
    </message>
    <message>
        <source>There are %1 setpoints, but %2 references.</source>
        <translation>有 %1 个设定值，却有 %2 个参考值。</translation>
    </message>
    <message>
        <source>A calibration has at most %1 points.</source>
        <translation>一次校准最多 %1 个点。</translation>
    </message>
    <message>
        <source>%1 %, down</source>
        <translation>%1 %，下行</translation>
    </message>
    <message>
        <source>%1 %, up</source>
        <translation>%1 %，上行</translation>
    </message>
    <message>
        <source>Gas flows at a setpoint of %1. Enter what the reference meter reads.</source>
        <translation>气体正以设定值 %1 流动。请输入参考流量计的读数。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Gas flows at up to %1, and once more after an adjustment. The flow is stopped at the end.</source>
        <translation>气体流量最高达 %1，调整后还会再通气一次。结束时停止流量。</translation>
    </message>
    <message>
        <source>Going to %1</source>
        <translation>正在转到 %1</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control?</source>
        <translation>气源是否已打开？设备是否配置为数字控制？</translation>
    </message>
    <message>
        <source>Entered: %1</source>
        <translation>输入值：%1</translation>
    </message>
    <message>
        <source>The controller does not give its span.</source>
        <translation>控制器未给出其跨度。</translation>
    </message>
    <message>
        <source>It needs a steady reading and a reference at every point that was made.</source>
        <translation>每个已测点都需要稳定的读数和参考值。</translation>
    </message>
    <message>
        <source>The errors are too small to improve on.</source>
        <translation>误差已很小，无需改善。</translation>
    </message>
    <message>
        <source>The zero is off too, which the span cannot correct.</source>
        <translation>零点也有偏差，跨度无法修正。</translation>
    </message>
    <message>
        <source>The points do not lie on a line, so no span will bring them all within the limit. Check the references that were entered.</source>
        <translation>各点不在一条直线上，任何跨度都无法使其全部在限值内。请检查输入的参考值。</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>调零</translation>
    </message>
    <message>
        <source>By the fit, it reads %1 at no flow. To zero it, shut off the gas before and after it.</source>
        <translation>按拟合结果，无流量时读数为 %1。要调零，请关断其前后的气路。</translation>
    </message>
    <message>
        <source>The gas is shut off</source>
        <translation>气路已关断</translation>
    </message>
    <message>
        <source>It was not zeroed. Shut off the gas, zero it, and calibrate again.</source>
        <translation>未调零。请关断气路，调零后重新校准。</translation>
    </message>
    <message>
        <source>Open the gas again, for the points as left.</source>
        <translation>请重新打开气路，以测量调整后的各点。</translation>
    </message>
    <message>
        <source>The gas is on</source>
        <translation>气路已打开</translation>
    </message>
    <message>
        <source>Zeroing did not succeed.</source>
        <translation>调零未成功。</translation>
    </message>
    <message>
        <source>span error %1 %</source>
        <translation>跨度误差 %1 %</translation>
    </message>
    <message>
        <source>zero error %1 % FS</source>
        <translation>零点误差 %1 % FS</translation>
    </message>
    <message>
        <source>linearity %1 % FS</source>
        <translation>线性度 %1 % FS</translation>
    </message>
    <message>
        <source>hysteresis %1 % FS</source>
        <translation>回差 %1 % FS</translation>
    </message>
    <message>
        <source>As found: %1.</source>
        <translation>调整前：%1。</translation>
    </message>
    <message>
        <source>As left: %1.</source>
        <translation>调整后：%1。</translation>
    </message>
    <message>
        <source>%1 of %2 points were measured.</source>
        <translation>已测量 %1 个点，共 %2 个。</translation>
    </message>
    <message>
        <source>The gas flows until then.</source>
        <translation>在此之前气体继续流动。</translation>
    </message>
    <message>
        <source>Full scale: %1.</source>
        <translation>满量程：%1。</translation>
    </message>
    <message>
        <source>Without zeroing, the new span would make the errors larger. Zeroing needs the gas shut off.</source>
        <translation>若不调零，新的跨度会使误差变大。调零需要关断气路。</translation>
    </message>
    <message>
        <source>The controller is back, and the test can go on.</source>
        <translation>控制器已恢复，测试可以继续。</translation>
    </message>
    <message>
        <source>Span as left: %1.</source>
        <translation>离开时的跨度：%1。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowDriver</name>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>占满量程比例</translation>
    </message>
    <message>
        <source>The setpoint is below the control range.</source>
        <translation>设定值低于控制范围。</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>低于满量程的 5 % 时阀门保持关闭。</translation>
    </message>
    <message>
        <source>The flow does not follow the setpoint.</source>
        <translation>流量未跟随设定值。</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control? A setpoint left on without gas can damage it.</source>
        <translation>气源是否已打开？本机是否配置为数字控制？无气时保持设定值可能损坏仪器。</translation>
    </message>
    <message>
        <source>Is the unit configured for digital control? Otherwise the valve leaks, or the zero has drifted.</source>
        <translation>本机是否配置为数字控制？否则是阀门泄漏或零点漂移。</translation>
    </message>
    <message>
        <source>The flow follows the setpoint again.</source>
        <translation>流量已恢复跟随设定值。</translation>
    </message>
    <message>
        <source>This span is more than 20 % from 1, which is unusual.</source>
        <translation>此跨度偏离 1 超过 20 %，不太正常。</translation>
    </message>
    <message>
        <source>Setpoints work only on units that are configured for digital control.</source>
        <translation>设定值仅对配置为数字控制的仪器有效。</translation>
    </message>
    <message>
        <source>Leave the flow on?</source>
        <translation>保持供气？</translation>
    </message>
    <message>
        <source>The controller keeps its setpoint when Fieldbench has gone. A setpoint left on without gas can damage it.</source>
        <translation>Fieldbench 退出后控制器仍保持设定值。无气时保持设定值可能损坏仪器。</translation>
    </message>
    <message>
        <source>This unit does not say in which unit it measures.</source>
        <translation>此仪器不提供其测量单位。</translation>
    </message>
    <message>
        <source>Read it off its label.</source>
        <translation>请查看其铭牌。</translation>
    </message>
    <message>
        <source>This unit gives no setpoint. It may be a meter, which has no valve.</source>
        <translation>此仪器不提供设定值。它可能是没有阀门的流量计。</translation>
    </message>
    <message>
        <source>Its unit of flow has not been heard.</source>
        <translation>未听到其流量单位。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowPanel</name>
    <message>
        <source>Programme</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>All on this port</source>
        <translation>此端口上的全部</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>调零</translation>
    </message>
    <message>
        <source>1. Let the controller warm up for 15 minutes.
2. Stop the flow, and shut off the gas before and after it.
3. Zero it. Fieldbench checks first that the setpoint is off and the reading steady.</source>
        <translation>1. 将控制器预热 15 分钟。
2. 停止供气，并关闭其上下游的气路。
3. 调零。Fieldbench 会先确认设定值为零且读数稳定。</translation>
    </message>
    <message>
        <source>Reset zero</source>
        <translation>恢复零点</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>累计</translation>
    </message>
    <message>
        <source>No total yet.</source>
        <translation>尚无累计值。</translation>
    </message>
    <message>
        <source>Start the total afresh</source>
        <translation>累计清零</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowProgramme</name>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>SETPOINT:RAMP:HOLD, with spaces between the rows; times in seconds</source>
        <translation>设定值:斜坡:保持，各行以空格分隔；时间单位为秒</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Steps and ramps of the setpoint. The last one stays on.</source>
        <translation>设定值的阶跃和斜坡。最后一个设定值将保持。</translation>
    </message>
    <message>
        <source>Gas flows at up to %1 for %2, and then stays at %3.</source>
        <translation>气体将以最高 %1 流动 %2，之后保持在 %3。</translation>
    </message>
    <message>
        <source>The programme has finished. The setpoint stays at %1.</source>
        <translation>程序已完成。设定值保持在 %1。</translation>
    </message>
    <message>
        <source>Programme: %1 of %2</source>
        <translation>程序：%1 / %2</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>The flow does not follow the setpoint.</source>
        <translation>流量未跟随设定值。</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>up to 60 characters</source>
        <translation>最多 60 个字符</translation>
    </message>
    <message>
        <source>Programme “%1”</source>
        <translation>程序“%1”</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（s）</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowSimulator</name>
    <message>
        <source>Gas supply</source>
        <translation>气源</translation>
    </message>
    <message>
        <source>Configured for digital control</source>
        <translation>已配置为数字控制</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>零点漂移</translation>
    </message>
    <message>
        <source>Forgets a setpoint if a command follows within 250 ms</source>
        <translation>250 ms 内收到下一命令时丢失设定值</translation>
    </message>
    <message>
        <source>Tag in the reply to ?Span</source>
        <translation>?Span 应答中的标签</translation>
    </message>
    <message>
        <source>It is a meter, without a valve</source>
        <translation>它是没有阀门的流量计</translation>
    </message>
    <message>
        <source>An analog signal holds the flow at 60 %</source>
        <translation>模拟信号将流量保持在 60 %</translation>
    </message>
    <message>
        <source>Span error</source>
        <translation>跨度误差</translation>
    </message>
    <message>
        <source>A reference meter would read %1 sl/m.</source>
        <translation>参考流量计将显示 %1 sl/m。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowStop</name>
    <message>
        <source>Shut off the gas by hand.</source>
        <translation>请手动切断气源。</translation>
    </message>
    <message>
        <source>The stop was sent, and a new setpoint followed it.</source>
        <translation>停止命令已发送，随后又写入了新的设定值。</translation>
    </message>
    <message>
        <source>The setpoint is still %1.</source>
        <translation>设定值仍为 %1。</translation>
    </message>
    <message>
        <source>Outcome unknown: the stop was sent, but the flow could not be read.</source>
        <translation>结果未知：停止命令已发送，但无法读取流量。</translation>
    </message>
    <message>
        <source>Gas may still be flowing.</source>
        <translation>气体可能仍在流动。</translation>
    </message>
    <message>
        <source>The flow has not stopped: it still reads %1.</source>
        <translation>流量未停止：读数仍为 %1。</translation>
    </message>
    <message>
        <source>Setpoints work only on units that are configured for digital control.</source>
        <translation>设定值仅对配置为数字控制的仪器有效。</translation>
    </message>
    <message>
        <source>Outcome unknown: the stop was sent, but the flow still reads %1.</source>
        <translation>结果未知：停止命令已发送，但流量读数仍为 %1。</translation>
    </message>
    <message>
        <source>The valve may leak, or the zero has drifted.</source>
        <translation>阀门可能泄漏，或零点已漂移。</translation>
    </message>
    <message>
        <source>Outcome unknown: no gas flows now, but the controller did not confirm the stop.</source>
        <translation>结果未知：目前没有气体流动，但控制器未确认停止命令。</translation>
    </message>
    <message>
        <source>If its setpoint is still on, gas flows as soon as the supply does.</source>
        <translation>如果其设定值仍不为零，一旦供气就会有气体流动。</translation>
    </message>
    <message>
        <source>The flow has stopped: the setpoint is zero, and it reads %1.</source>
        <translation>流量已停止：设定值为零，读数为 %1。</translation>
    </message>
    <message>
        <source>The flow has stopped: it reads %1. The stop was acknowledged, but the setpoint could not be read back.</source>
        <translation>流量已停止：读数为 %1。停止命令已被确认，但无法回读设定值。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowZero</name>
    <message>
        <source>It reads %1 now.</source>
        <translation>当前读数为 %1。</translation>
    </message>
    <message>
        <source>Warning: the flow is unsteady, between %1 and %2.</source>
        <translation>警告：流量不稳定，在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>The setpoint is %1, so it was not zeroed.</source>
        <translation>设定值为 %1，因此未调零。</translation>
    </message>
    <message>
        <source>Stop the flow and shut off the gas first.</source>
        <translation>请先停止供气并切断气源。</translation>
    </message>
    <message>
        <source>It reads %1, which is too much for drift, so it was not zeroed.</source>
        <translation>读数为 %1，超出漂移的可能范围，因此未调零。</translation>
    </message>
    <message>
        <source>Shut off the gas before and after it. If it still reads so, reset the zero first.</source>
        <translation>请切断其前后的气路。如读数仍然如此，请先复位零点。</translation>
    </message>
    <message>
        <source>It still reads %1 after zeroing.</source>
        <translation>调零后读数仍为 %1。</translation>
    </message>
    <message>
        <source>Make sure that no gas flows, and zero again.</source>
        <translation>请确认没有气体流动，然后重新调零。</translation>
    </message>
    <message>
        <source>Zeroed. It reads %1.</source>
        <translation>已调零。读数为 %1。</translation>
    </message>
    <message>
        <source>It gives no setpoint, so that could not be checked.</source>
        <translation>它不提供设定值，因此无法检查设定值。</translation>
    </message>
    <message>
        <source>It has acknowledged going back to its factory zero.</source>
        <translation>它已确认恢复出厂零点。</translation>
    </message>
    <message>
        <source>It reads %1. Without its full scale, that cannot be told from a flow, so it was not zeroed.</source>
        <translation>读数为 %1。没有满量程就无法将其与真实流量区分，因此未调零。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::ProgrammeEditor</name>
    <message>
        <source>Programme</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>添加一行</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>删除此行</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Ramp (s)</source>
        <translation>斜坡（s）</translation>
    </message>
    <message>
        <source>Hold (s)</source>
        <translation>保持（s）</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（s）</translation>
    </message>
    <message>
        <source>Saved programmes</source>
        <translation>已保存的程序</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Delete the saved programme</source>
        <translation>删除已保存的程序</translation>
    </message>
    <message>
        <source>%1 (saved for %2)</source>
        <translation>%1（按 %2 保存）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>1 to 60 characters</source>
        <translation>1 至 60 个字符</translation>
    </message>
    <message>
        <source>Save the programme</source>
        <translation>保存程序</translation>
    </message>
    <message>
        <source>Replace the saved programme?</source>
        <translation>替换已保存的程序？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Delete the saved programme?</source>
        <translation>删除已保存的程序？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>fb::sierra::SetpointBar</name>
    <message>
        <source>Setpoint, in percent of full scale</source>
        <translation>设定值，占满量程的百分比</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>低于满量程的 5 % 时阀门保持关闭。</translation>
    </message>
    <message>
        <source>Not written yet: press Enter or Set.</source>
        <translation>尚未写入：请按回车键或“设定”。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::SpanAdjustment</name>
    <message>
        <source>Reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>跨度</translation>
    </message>
    <message>
        <source>Zero first. Then set a flow near full scale, let it settle, and enter what the reference meter reads, for the same gas and standard conditions.</source>
        <translation>请先调零。然后设定接近满量程的流量，待稳定后输入标准流量计的读数（气体和标准状态须相同）。</translation>
    </message>
    <message>
        <source>What does the reference meter read?</source>
        <translation>参考流量计的读数是多少？</translation>
    </message>
    <message>
        <source>Without a reference, there is no span to work out.</source>
        <translation>没有参考值，无法计算跨度。</translation>
    </message>
    <message>
        <source>Averaging the flow</source>
        <translation>正在计算平均流量</translation>
    </message>
    <message>
        <source>The flow is unsteady, between %1 and %2.</source>
        <translation>流量不稳定，在 %1 与 %2 之间波动。</translation>
    </message>
    <message>
        <source>Let it settle first.</source>
        <translation>请先等待其稳定。</translation>
    </message>
    <message>
        <source>Flow before the adjustment</source>
        <translation>调整前的流量</translation>
    </message>
    <message>
        <source>The span is %1 now, and was %2. Compare with the reference meter again.</source>
        <translation>跨度现为 %1，原为 %2。请再次与参考流量计比较。</translation>
    </message>
</context>
<context>
    <name>fb::sierra::StepTest</name>
    <message>
        <source>Step test</source>
        <translation>阶跃测试</translation>
    </message>
    <message>
        <source>Settling time, overshoot and steady error at several setpoints. It ends with the flow stopped.</source>
        <translation>测量多个设定值下的稳定时间、超调量和稳态误差。结束时停止供气。</translation>
    </message>
    <message>
        <source>Time at each</source>
        <translation>每步时长</translation>
    </message>
    <message>
        <source>Settled within</source>
        <translation>稳定带</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>稳定时间</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>超调</translation>
    </message>
    <message>
        <source>Steady error</source>
        <translation>稳态误差</translation>
    </message>
    <message>
        <source>Gas flows at up to %1. The flow is stopped at the end.</source>
        <translation>气体流量最高达 %1。结束时将停止供气。</translation>
    </message>
    <message>
        <source>Something else was written during the step test, so the test was ended.</source>
        <translation>阶跃测试期间写入了其他内容，因此测试已结束。</translation>
    </message>
    <message>
        <source>Step to %1</source>
        <translation>阶跃至 %1</translation>
    </message>
    <message>
        <source>Settled after %1 s, overshoot %2 %</source>
        <translation>%1 s 后稳定，超调量 %2 %</translation>
    </message>
    <message>
        <source>Not settled, overshoot %1 %</source>
        <translation>未稳定，超调量 %1 %</translation>
    </message>
    <message>
        <source>The samples do not cover the time that is allowed for settling.</source>
        <translation>采样未覆盖允许的稳定时间。</translation>
    </message>
    <message>
        <source>Limits: within ±%1 % of full scale after %2 s, overshoot %3 %, steady error %4 % of full scale. Samples were at most %5 ms apart; the first came up to %6 ms after each step.</source>
        <translation>限值：%2 秒后进入满量程的 ±%1 %，超调 %3 %，稳态误差为满量程的 %4 %。采样间隔最大 %5 ms；每次阶跃后首个采样最迟在 %6 ms。</translation>
    </message>
    <message>
        <source>Sierra&apos;s instruction manual</source>
        <translation>Sierra 使用手册</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（s）</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
</context>
<context>
    <name>fb::sierra::Valve</name>
    <message>
        <source>It was ended by a stop.</source>
        <translation>已因停止命令而结束。</translation>
    </message>
    <message>
        <source>It has ended, and will not resume by itself.</source>
        <translation>已结束，且不会自行恢复。</translation>
    </message>
    <message>
        <source>Stopping the flow</source>
        <translation>正在停止供气</translation>
    </message>
    <message>
        <source>The flow could not be stopped.</source>
        <translation>无法停止供气。</translation>
    </message>
    <message>
        <source>The controller keeps its last setpoint: gas may still be flowing.</source>
        <translation>控制器保持最后的设定值：气体可能仍在流动。</translation>
    </message>
    <message>
        <source>Setpoints</source>
        <translation>设定点</translation>
    </message>
    <message>
        <source>whole percentages, with spaces or commas between</source>
        <translation>整数百分比，以空格或逗号分隔</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>低于满量程的 5 % 时阀门保持关闭。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::CellCalibration</name>
    <message>
        <source>Reference resistivity</source>
        <translation>参考电阻率</translation>
    </message>
    <message>
        <source>Reference conductivity</source>
        <translation>参考电导率</translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation>参考温度</translation>
    </message>
    <message>
        <source>Usual practice, known at second hand</source>
        <translation>通行做法（间接来源）</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>比对对象</translation>
    </message>
    <message>
        <source>A standard solution</source>
        <translation>标准溶液</translation>
    </message>
    <message>
        <source>A reference meter</source>
        <translation>参考仪表</translation>
    </message>
    <message>
        <source>A resistor in place of the cell</source>
        <translation>代替电极的电阻</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>Meter, with a resistor</source>
        <translation>仪表（用电阻）</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Cell calibration</source>
        <translation>电极校准</translation>
    </message>
    <message>
        <source>Compares a channel&apos;s temperature and conductivity with a reference. Its relays and outputs follow the reading meanwhile, so put the plant in manual before you take the cell out.</source>
        <translation>将一个通道的温度和电导率与参考值比较。期间其继电器和输出仍跟随读数，取出电极前请将装置切换为手动。</translation>
    </message>
    <message>
        <source>Cell calibration: channel %1</source>
        <translation>电极校准：通道 %1</translation>
    </message>
    <message>
        <source>Give the conductivity or the resistivity, not both.</source>
        <translation>请给出电导率或电阻率，不要两者都给。</translation>
    </message>
    <message>
        <source>Channel %1 shows no measured temperature.</source>
        <translation>通道 %1 未显示实测温度。</translation>
    </message>
    <message>
        <source>Channel %1 shows neither conductivity nor resistivity.</source>
        <translation>通道 %1 既不显示电导率也不显示电阻率。</translation>
    </message>
    <message>
        <source>Put the reference thermometer beside the cell, and enter what it reads.</source>
        <translation>将参考温度计放在电极旁，并输入其读数。</translation>
    </message>
    <message>
        <source>Connect the resistor in place of the cell, and enter the value that it stands for.</source>
        <translation>用电阻代替电极接入，并输入它所代表的值。</translation>
    </message>
    <message>
        <source>Have the same water flow through both cells, and enter what the reference meter reads.</source>
        <translation>让同一股水流过两个电极，并输入参考仪表的读数。</translation>
    </message>
    <message>
        <source>Rinse the cell, put it into the standard free of bubbles, and enter the standard&apos;s value.</source>
        <translation>冲洗电极，将其无气泡地浸入标准溶液，并输入标准值。</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>电阻率</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>电导率</translation>
    </message>
    <message>
        <source>This channel compensates, so it must be the value at 25 °C.</source>
        <translation>此通道有温度补偿，因此必须是 25 °C 下的值。</translation>
    </message>
    <message>
        <source>This channel does not compensate, so it must be the value at the water&apos;s own temperature.</source>
        <translation>此通道无温度补偿，因此必须是实际水温下的值。</translation>
    </message>
    <message>
        <source>A resistor tests the meter, and says nothing about the cell&apos;s constants.</source>
        <translation>电阻只检验仪表，不能反映电极常数。</translation>
    </message>
    <message>
        <source>A temperature that is more than 5 °C off is no matter of calibration.</source>
        <translation>温度偏差超过 5 °C 不属于校准问题。</translation>
    </message>
    <message>
        <source>Check the reference, the sensor and its cable.</source>
        <translation>请检查参考值、传感器及其电缆。</translation>
    </message>
    <message>
        <source>The manual gives no formula. This takes the adder to be in °C; a second reading must confirm it.</source>
        <translation>手册未给出公式。此处假定加数以 °C 为单位；须由第二次读数确认。</translation>
    </message>
    <message>
        <source>The temperature has not passed, and the compensation rests on it.</source>
        <translation>温度未合格，而补偿依赖于它。</translation>
    </message>
    <message>
        <source>Check its unit, that the cell is clean and immersed, and its constant against its label.</source>
        <translation>请检查其单位、电极是否清洁并已浸入，以及常数是否与标签一致。</translation>
    </message>
    <message>
        <source>The manual gives no formula. This takes the conductivity to be proportional to the multiplier; a second reading must confirm it.</source>
        <translation>手册未给出公式。此处假定电导率与乘数成正比；须由第二次读数确认。</translation>
    </message>
    <message>
        <source>It changes by more than 10 %. A dirty cell, bubbles or an old standard are likelier causes.</source>
        <translation>变化超过 10 %。更可能的原因是电极脏污、有气泡或标准溶液过期。</translation>
    </message>
    <message>
        <source>%1 of %2 checks were made.</source>
        <translation>%2 项检查中已完成 %1 项。</translation>
    </message>
    <message>
        <source>Meter check with a resistor: channel %1</source>
        <translation>用电阻检查仪表：通道 %1</translation>
    </message>
    <message>
        <source>compensated to 25 °C</source>
        <translation>补偿至 25 °C</translation>
    </message>
    <message>
        <source>uncompensated</source>
        <translation>未补偿</translation>
    </message>
</context>
<context>
    <name>fb::thornton::FrontPanel</name>
    <message>
        <source>Display: “%1”</source>
        <translation>屏幕：“%1”</translation>
    </message>
    <message>
        <source>Use the keys…</source>
        <translation>使用按键…</translation>
    </message>
    <message>
        <source>Keyboard: arrows, Enter for OK/NEXT, Esc for MEASURE, and M, S, R, O, C for the other keys. The display shows what the last key brought.</source>
        <translation>键盘：方向键；Enter 为 OK/NEXT，Esc 为 MEASURE，M、S、R、O、C 为其他键。屏幕显示上一次按键后的内容。</translation>
    </message>
    <message>
        <source>Display a message</source>
        <translation>显示消息</translation>
    </message>
    <message>
        <source>Use the remote keys?</source>
        <translation>使用远程按键？</translation>
    </message>
    <message>
        <source>Use the keys</source>
        <translation>使用按键</translation>
    </message>
    <message>
        <source>Leave the menus</source>
        <translation>退出菜单</translation>
    </message>
    <message>
        <source>The remote keys are off, since the connection was interrupted.</source>
        <translation>由于连接曾中断，远程按键已关闭。</translation>
    </message>
    <message>
        <source>The meter may still be in a menu.</source>
        <translation>仪表可能仍停留在菜单中。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::KeypadTest</name>
    <message>
        <source>Keypad test</source>
        <translation>键盘测试</translation>
    </message>
    <message>
        <source>Makes the meter report each key that is pressed on it.</source>
        <translation>让仪表报告其上按下的每个键。</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>最长等待时间</translation>
    </message>
    <message>
        <source>Press each key on the meter itself</source>
        <translation>请在仪表上逐个按下每个按键</translation>
    </message>
    <message>
        <source>The test ends with the last key. If you finish before, the keys that were not reported fail.</source>
        <translation>按下最后一个键后测试结束。如提前完成，未报告的按键判为不合格。</translation>
    </message>
    <message>
        <source>%1 of %2 keys were reported.</source>
        <translation>%2 个按键中已报告 %1 个。</translation>
    </message>
    <message>
        <source>The meter may still be in its keypad test.</source>
        <translation>仪表可能仍处于键盘测试中。</translation>
    </message>
    <message>
        <source>Send “Leave the menus” when it answers again.</source>
        <translation>待其恢复应答后，请发送“退出菜单”。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::LoopCheck</name>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>允差</translation>
    </message>
    <message>
        <source>Measured at %1 mA</source>
        <translation>%1 mA 时的实测值</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>Least time at each current</source>
        <translation>每个电流的最短保持时间</translation>
    </message>
    <message>
        <source>Drives an analog output to 4, 12 and 20 mA. Put a meter in the loop, or watch the receiving input.</source>
        <translation>将模拟输出驱动到 4、12 和 20 mA。请在回路中串入电流表，或观察接收端的输入。</translation>
    </message>
    <message>
        <source>Loop check: output %1</source>
        <translation>回路测试：输出 %1</translation>
    </message>
    <message>
        <source>The check has ended: the meter was away or has restarted, so it may be another one.</source>
        <translation>测试已结束：仪表曾离线或重启，可能已换成另一台。</translation>
    </message>
    <message>
        <source>This drives the plant&apos;s 4–20 mA signal on output %1 to 4, 12 and 20 mA: whatever it controls or alarms will react. Put the loop in manual first. At the end the measurements are reset, so outputs and relays may jump.</source>
        <translation>此操作会将输出 %1 上的现场 4–20 mA 信号驱动到 4、12 和 20 mA：受其控制或由其报警的设备都会动作。请先将回路切换到手动。结束时会复位测量，输出和继电器可能跳变。</translation>
    </message>
    <message>
        <source>Output %1 is held at %2 mA</source>
        <translation>输出 %1 保持在 %2 mA</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement. Enter what you read in the loop.</source>
        <translation>现场此时收不到测量值。请输入在回路中测得的读数。</translation>
    </message>
    <message>
        <source>%1 of 3 currents were measured.</source>
        <translation>3 个电流中已测量 %1 个。</translation>
    </message>
    <message>
        <source>The output that was driven may still be at a test current.</source>
        <translation>被驱动的输出可能仍保持在测试电流。</translation>
    </message>
    <message>
        <source>Reset the measurements of that meter, or switch it off and on.</source>
        <translation>请复位该仪表的测量，或将其断电后重新上电。</translation>
    </message>
    <message>
        <source>The measurements were reset. Check that the output follows them again; if it does not, switch the meter off and on.</source>
        <translation>测量已复位。请检查输出是否重新跟随测量值；否则请将仪表断电后重新上电。</translation>
    </message>
    <message>
        <source>The output stays at 20 mA until then.</source>
        <translation>在此之前，输出保持在 20 mA。</translation>
    </message>
    <message>
        <source>The check has ended: the cell constants have changed, so this may be another meter.</source>
        <translation>测试已结束：电导池常数已改变，可能已换成另一台仪表。</translation>
    </message>
    <message>
        <source>The check has ended: the output was released.</source>
        <translation>检查已结束：输出已被释放。</translation>
    </message>
    <message>
        <source>No scale is known for this output, so there is no process value.</source>
        <translation>此输出的量程未知，因此没有过程值。</translation>
    </message>
    <message>
        <source>The control room should see %1, in the unit in which the meter stores it.</source>
        <translation>控制室应看到 %1（按仪表存储所用的单位）。</translation>
    </message>
    <message>
        <source>The control room should see %1.</source>
        <translation>控制室应看到 %1。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterActions</name>
    <message>
        <source>Press each key on the meter. Leave the menus to end the test.</source>
        <translation>请按仪表上的每个键。退出菜单即结束测试。</translation>
    </message>
    <message>
        <source>The message is on the display.</source>
        <translation>消息已显示在屏幕上。</translation>
    </message>
    <message>
        <source>The measurements were reset.</source>
        <translation>测量已复位。</translation>
    </message>
    <message>
        <source>Output %1 is held at %2 mA.</source>
        <translation>输出 %1 保持在 %2 mA。</translation>
    </message>
    <message>
        <source>The automatic output did not change.</source>
        <translation>自动输出未改变。</translation>
    </message>
    <message>
        <source>Automatic output is on.</source>
        <translation>自动输出已开启。</translation>
    </message>
    <message>
        <source>Automatic output is off.</source>
        <translation>自动输出已关闭。</translation>
    </message>
    <message>
        <source>All self-tests passed.</source>
        <translation>全部自检通过。</translation>
    </message>
    <message>
        <source>Self-test failed: %1.</source>
        <translation>自检失败：%1。</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>自检</translation>
    </message>
    <message>
        <source>%1 of %2 patterns did not come back intact.</source>
        <translation>%2 个码型中有 %1 个未完好返回。</translation>
    </message>
    <message>
        <source>Echo test</source>
        <translation>回显测试</translation>
    </message>
    <message>
        <source>Display: “%1”</source>
        <translation>屏幕：“%1”</translation>
    </message>
    <message>
        <source>The meter has acknowledged the factory reset. Enter its cell constants before you trust it.</source>
        <translation>仪表已确认恢复出厂设置。在信任其读数之前，请先输入电极常数。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterClient</name>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>请检查波特率和校验位，再检查电缆。</translation>
    </message>
    <message>
        <source>The meter&apos;s replies differ each time.</source>
        <translation>仪表每次的应答都不同。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterDriver</name>
    <message>
        <source>The meter has restarted.</source>
        <translation>仪表已重启。</translation>
    </message>
    <message>
        <source>Check its supply.</source>
        <translation>请检查其电源。</translation>
    </message>
    <message>
        <source>%1 reads %2 instead of %3.</source>
        <translation>%1 读数为 %2，而非 %3。</translation>
    </message>
    <message>
        <source>An output is still at a test current</source>
        <translation>仍有输出保持在测试电流</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement.</source>
        <translation>装置此时收不到测量值。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterPanel</name>
    <message>
        <source>Setpoints</source>
        <translation>设定点</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>前面板</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>仪表</translation>
    </message>
    <message>
        <source>Setpoint %1</source>
        <translation>设定点 %1</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Acts on error</source>
        <translation>出错时动作</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>继电器</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>动作方式</translation>
    </message>
    <message>
        <source>Setpoints that share a relay share its delay, hysteresis and action.</source>
        <translation>共用同一继电器的设定点，其延时、回差和动作方式也相同。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterReadings</name>
    <message>
        <source>The meter&apos;s data line was damaged.</source>
        <translation>仪表的数据行已损坏。</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>请检查波特率和校验位，再检查电缆。</translation>
    </message>
    <message>
        <source>The meter&apos;s data line has a bad checksum.</source>
        <translation>仪表数据行的校验和错误。</translation>
    </message>
    <message>
        <source>Check the cable. If every line fails, this meter uses an unknown rule: set the connection&apos;s checksum to “ignore”.</source>
        <translation>请检查电缆。若每行都失败，则此仪表使用未知规则：请将连接的校验和设为“忽略”。</translation>
    </message>
    <message>
        <source>Above its setpoint</source>
        <translation>高于设定点</translation>
    </message>
    <message>
        <source>Below its setpoint</source>
        <translation>低于设定点</translation>
    </message>
    <message>
        <source>Flag “%1”</source>
        <translation>标志“%1”</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>An analog output is at a test current.</source>
        <translation>有一路模拟输出处于测试电流。</translation>
    </message>
    <message>
        <source>Reset the measurements to release it.</source>
        <translation>请复位测量以解除。</translation>
    </message>
    <message>
        <source>Checksums are ignored on this connection.</source>
        <translation>此连接忽略校验和。</translation>
    </message>
    <message>
        <source>A damaged line can show as a wrong value.</source>
        <translation>损坏的数据行可能显示为错误的数值。</translation>
    </message>
    <message>
        <source>Data checksum: two&apos;s complement of the sum.</source>
        <translation>数据校验和：累加和的补码。</translation>
    </message>
    <message>
        <source>Data checksum: exclusive or.</source>
        <translation>数据校验和：异或。</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 没有数值。</translation>
    </message>
    <message>
        <source>Check the cell, its cable and that it is immersed.</source>
        <translation>请检查电极及其电缆，并确认电极已浸没。</translation>
    </message>
    <message>
        <source>%1 has a value again: %2.</source>
        <translation>%1 已恢复数值：%2。</translation>
    </message>
    <message>
        <source>%1 is within its setpoints again: %2.</source>
        <translation>%1 已回到设定点范围内：%2。</translation>
    </message>
    <message>
        <source>%1 is above its setpoint: %2.</source>
        <translation>%1 高于设定点：%2。</translation>
    </message>
    <message>
        <source>%1 is below its setpoint: %2.</source>
        <translation>%1 低于设定点：%2。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterSimulator</name>
    <message>
        <source>Key pressed on the meter</source>
        <translation>在仪表上按下的键</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Water at cell A</source>
        <translation>电极 A 处的水</translation>
    </message>
    <message>
        <source>Water at cell B, at 25 °C</source>
        <translation>电极 B 处的水（25 °C）</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>水温</translation>
    </message>
    <message>
        <source>Cell B connected</source>
        <translation>电极 B 已连接</translation>
    </message>
    <message>
        <source>Data checksum</source>
        <translation>数据校验和</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>累加和</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>异或</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>两者都不是</translation>
    </message>
    <message>
        <source>Self-test failure bits</source>
        <translation>自检故障位</translation>
    </message>
    <message>
        <source>Data line before every reply</source>
        <translation>每次应答前发送数据行</translation>
    </message>
    <message>
        <source>It gives another name than the manual&apos;s</source>
        <translation>报告的名称与手册不同</translation>
    </message>
    <message>
        <source>Its data lines are not padded to their columns</source>
        <translation>数据行未按列补齐</translation>
    </message>
    <message>
        <source>The water at cell A wanders by 4 %</source>
        <translation>电极 A 处的水质波动 4 %</translation>
    </message>
    <message>
        <source>Error of the cells</source>
        <translation>电极误差</translation>
    </message>
    <message>
        <source>Error of the temperature sensors</source>
        <translation>温度传感器误差</translation>
    </message>
    <message>
        <source>A reference meter would read %1 MΩ·cm (at 25 °C) and %2 °C at cell A, and %3 µS/cm (uncompensated) and %4 °C at cell B.</source>
        <translation>参考仪表在电极 A 处将显示 %1 MΩ·cm（25 °C）和 %2 °C，在电极 B 处将显示 %3 µS/cm（未补偿）和 %4 °C。</translation>
    </message>
</context>
<context>
    <name>fb::thornton::RelayTest</name>
    <message>
        <source>The plant saw it switch</source>
        <translation>现场看到其动作</translation>
    </message>
    <message>
        <source>The plant saw it switch back</source>
        <translation>现场看到其返回</translation>
    </message>
    <message>
        <source>The first with a relay</source>
        <translation>第一个带继电器的</translation>
    </message>
    <message>
        <source>Relay test</source>
        <translation>继电器测试</translation>
    </message>
    <message>
        <source>Moves a setpoint across the present reading so that its relay switches, asks what the plant saw, and puts the setpoint back.</source>
        <translation>将设定点移过当前读数使其继电器动作，询问现场所见，然后恢复设定点。</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Wait beyond the relay&apos;s delay</source>
        <translation>继电器延时之后再等待</translation>
    </message>
    <message>
        <source>Relay test: setpoint %1, relay %2</source>
        <translation>继电器测试：设定点 %1，继电器 %2</translation>
    </message>
    <message>
        <source>Setpoint %1 cannot be tested.</source>
        <translation>无法测试设定点 %1。</translation>
    </message>
    <message>
        <source>No setpoint can be tested.</source>
        <translation>没有可测试的设定点。</translation>
    </message>
    <message>
        <source>It must be of the type high or low, switch a relay, and watch a quantity whose unit is known.</source>
        <translation>它必须是上限或下限类型，控制一个继电器，且监视单位已知的量。</translation>
    </message>
    <message>
        <source>Setpoint %1 holds relay %2 now, so it would not switch.</source>
        <translation>设定点 %1 正保持着继电器 %2，因此它不会动作。</translation>
    </message>
    <message>
        <source>There is no reading to move setpoint %1 across.</source>
        <translation>没有可供设定点 %1 越过的读数。</translation>
    </message>
    <message>
        <source>%1 could not be put back exactly, so it was not moved.</source>
        <translation>%1无法精确恢复，因此未改动。</translation>
    </message>
    <message>
        <source>Relay %1 switches, and with it whatever it controls or alarms. Tell the control room first. Setpoint %2 goes from %3 to %4, and back at the end. Until then it does not guard the process.</source>
        <translation>继电器 %1 将动作，其控制或报警的对象也随之动作。请先通知控制室。设定点 %2 从 %3 改为 %4，结束时恢复。在此之前它不保护工艺过程。</translation>
    </message>
    <message>
        <source>The reading is within the hysteresis, so the relay may stay in alarm afterwards.</source>
        <translation>读数处于回差范围内，继电器之后可能仍保持报警。</translation>
    </message>
    <message>
        <source>%1 was changed meanwhile, so it was not moved.</source>
        <translation>%1在此期间已被更改，因此未改动。</translation>
    </message>
    <message>
        <source>Waiting %1 for relay %2.</source>
        <translation>等待继电器 %2，共 %1。</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>继电器 %1</translation>
    </message>
    <message>
        <source>The setpoint is %1 now, so the relay should be in alarm.</source>
        <translation>设定点现为 %1，继电器应处于报警状态。</translation>
    </message>
    <message>
        <source>The setpoint is %1 now, so the relay should have let go.</source>
        <translation>设定点现为 %1，继电器应已释放。</translation>
    </message>
    <message>
        <source>The relay switches</source>
        <translation>继电器动作</translation>
    </message>
    <message>
        <source>The relay switches back</source>
        <translation>继电器返回</translation>
    </message>
    <message>
        <source>It read %1 at a setpoint of %2.</source>
        <translation>设定点为 %2 时读数为 %1。</translation>
    </message>
    <message>
        <source>The reading has moved, so the relay had no reason to switch.</source>
        <translation>读数已变化，继电器没有动作的条件。</translation>
    </message>
    <message>
        <source>Nobody said what the plant saw.</source>
        <translation>无人说明现场所见。</translation>
    </message>
    <message>
        <source>The plant did not see it, which the hysteresis may explain.</source>
        <translation>现场未看到，可能是回差所致。</translation>
    </message>
    <message>
        <source>The plant saw it.</source>
        <translation>现场已看到。</translation>
    </message>
    <message>
        <source>The plant did not see it.</source>
        <translation>现场未看到。</translation>
    </message>
    <message>
        <source>Waiting for the meter, to put the setpoint back</source>
        <translation>正在等待仪表，以恢复设定点</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>已恢复。</translation>
    </message>
    <message>
        <source>%1 is back at %2.</source>
        <translation>%1已恢复为 %2。</translation>
    </message>
    <message>
        <source>It reads %1, so this may be another meter.</source>
        <translation>其值为 %1，这可能是另一台仪表。</translation>
    </message>
    <message>
        <source>%1 could not be put back, and may still be %2.</source>
        <translation>%1未能恢复，可能仍为 %2。</translation>
    </message>
    <message>
        <source>Set it to %1 as soon as you can.</source>
        <translation>请尽快将其设为 %1。</translation>
    </message>
    <message>
        <source>Put that back first.</source>
        <translation>请先将其恢复。</translation>
    </message>
</context>
</TS>
