<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>fb::ApplyBar</name>
    <message>
        <source>Review and apply…</source>
        <translation>Prüfen und übernehmen…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Staged, not yet written: %1</source>
        <translation>Vorgemerkt, noch nicht geschrieben: %1</translation>
    </message>
    <message>
        <source>Edits that are not valid: %1</source>
        <translation>Ungültige Eingaben: %1</translation>
    </message>
</context>
<context>
    <name>fb::Banner</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
</context>
<context>
    <name>fb::Bench</name>
    <message>
        <source>No port was given.</source>
        <translation>Es wurde kein Anschluss angegeben.</translation>
    </message>
    <message>
        <source>Name a serial port, or tcp://HOST:PORT.</source>
        <translation>Geben Sie einen seriellen Anschluss oder tcp://HOST:PORT an.</translation>
    </message>
    <message>
        <source>%1 is already on %2.</source>
        <translation>%1 ist bereits an %2.</translation>
    </message>
    <message>
        <source>Instruments share a port only if each has an address of its own.</source>
        <translation>Geräte teilen sich einen Anschluss nur, wenn jedes eine eigene Adresse hat.</translation>
    </message>
    <message>
        <source>%1 already runs at %2 for %3.</source>
        <translation>%1 läuft bereits mit %2 für %3.</translation>
    </message>
    <message>
        <source>All instruments on one bus need the same line settings.</source>
        <translation>Alle Geräte an einem Bus brauchen dieselben Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>%1 has this tag already.</source>
        <translation>%1 hat dieses Kennzeichen bereits.</translation>
    </message>
    <message>
        <source>Either all instruments on a port only listen, or none.</source>
        <translation>An einer Schnittstelle hören entweder alle Geräte nur mit oder keines.</translation>
    </message>
    <message>
        <source>All instruments on one port need the same DTR and RTS.</source>
        <translation>Alle Geräte an einer Schnittstelle brauchen dasselbe DTR und RTS.</translation>
    </message>
</context>
<context>
    <name>fb::Calibration</name>
    <message>
        <source>Adjust</source>
        <translation>Justieren</translation>
    </message>
    <message>
        <source>No, only check</source>
        <translation>Nein, nur prüfen</translation>
    </message>
    <message>
        <source>Yes, after asking</source>
        <translation>Ja, nach Rückfrage</translation>
    </message>
    <message>
        <source>The test has ended: the calibration was changed meanwhile, or this is another unit.</source>
        <translation>Die Prüfung ist beendet: Die Kalibrierung wurde inzwischen geändert, oder dies ist ein anderes Gerät.</translation>
    </message>
    <message>
        <source>No adjustment is proposed.</source>
        <translation>Es wird keine Justierung vorgeschlagen.</translation>
    </message>
    <message>
        <source>Proposed, but not written: %1.</source>
        <translation>Vorgeschlagen, aber nicht geschrieben: %1.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
    <message>
        <source>The largest error was %1 % of the limit before it, and %2 % after it.</source>
        <translation>Die größte Abweichung betrug vorher %1 % der Grenze und nachher %2 %.</translation>
    </message>
    <message>
        <source>The adjustment made it worse.</source>
        <translation>Die Justierung hat es verschlechtert.</translation>
    </message>
    <message>
        <source>The second reading does not confirm the adjustment.</source>
        <translation>Die zweite Messung bestätigt die Justierung nicht.</translation>
    </message>
    <message>
        <source>This undoes it.</source>
        <translation>Dies macht sie rückgängig.</translation>
    </message>
    <message>
        <source>The adjustment was undone.</source>
        <translation>Die Justierung wurde rückgängig gemacht.</translation>
    </message>
    <message>
        <source>It is left as it was found.</source>
        <translation>Das Gerät bleibt wie vorgefunden.</translation>
    </message>
    <message>
        <source>As found, it was outside its limits.</source>
        <translation>Vorgefunden lag es außerhalb seiner Grenzen.</translation>
    </message>
    <message>
        <source>Reading and reference before it: %1.</source>
        <translation>Messwert und Referenz davor: %1.</translation>
    </message>
    <message>
        <source>The adjustment stays, and is not confirmed.</source>
        <translation>Die Justierung bleibt bestehen und ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>The second reading confirms it.</source>
        <translation>Die zweite Messung bestätigt sie.</translation>
    </message>
    <message>
        <source>Not every point has a steady reading and a reference as left.</source>
        <translation>Nicht jeder Punkt hat nach der Justierung einen stabilen Wert und eine Referenz.</translation>
    </message>
    <message>
        <source>The rest of the adjustment cannot be undone.</source>
        <translation>Der Rest der Justierung lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Its adjustment has not been confirmed, and would stay: %1.</source>
        <translation>Ihre Justierung ist nicht bestätigt und bliebe bestehen: %1.</translation>
    </message>
</context>
<context>
    <name>fb::CapturePage</name>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
</context>
<context>
    <name>fb::CaptureRecorder</name>
    <message>
        <source>This file is not a capture, so it was not replaced.</source>
        <translation>Diese Datei ist kein Mitschnitt und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>Another program is writing this capture.</source>
        <translation>Ein anderes Programm schreibt diesen Mitschnitt.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>The capture was moved, deleted or replaced while it was being written.</source>
        <translation>Der Mitschnitt wurde während des Schreibens verschoben, gelöscht oder ersetzt.</translation>
    </message>
</context>
<context>
    <name>fb::CaptureView</name>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>Alle Telegramme</translation>
    </message>
    <message>
        <source>The unit to replay</source>
        <translation>Das abzuspielende Gerät</translation>
    </message>
    <message>
        <source>Save as a capture, or for Wireshark</source>
        <translation>Als Mitschnitt oder für Wireshark speichern</translation>
    </message>
    <message>
        <source>Replay as an instrument</source>
        <translation>Als Gerät abspielen</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
</context>
<context>
    <name>fb::CheckUp</name>
    <message>
        <source>Its clock could not be read.</source>
        <translation>Seine Uhr konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>It does not give these settings: %1.</source>
        <translation>Diese Einstellungen liefert es nicht: %1.</translation>
    </message>
    <message>
        <source>The job has “%1” at the same place. If this is that unit, what was done to it counts only under that tag.</source>
        <translation>Der Einsatz hat „%1“ an derselben Stelle. Ist es dieses Gerät, zählt das daran Getane nur unter diesem Kennzeichen.</translation>
    </message>
    <message>
        <source>The connection only listens, so whatever the other master does not read is not known.</source>
        <translation>Die Verbindung hört nur mit; was der andere Master nicht liest, ist daher unbekannt.</translation>
    </message>
</context>
<context>
    <name>fb::CheckUpTab</name>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Checked %1, by reading only.</source>
        <translation>Geprüft %1, nur lesend.</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>Der Check hat nichts Auffälliges gefunden.</translation>
    </message>
</context>
<context>
    <name>fb::Checklist</name>
    <message>
        <source>That was the last check</source>
        <translation>Das war die letzte Prüfung</translation>
    </message>
    <message>
        <source>The line is lost. The results so far are kept, and the test goes on when it is back.</source>
        <translation>Die Verbindung ist unterbrochen. Die bisherigen Ergebnisse bleiben erhalten, und die Prüfung geht weiter, sobald sie wieder steht.</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or finish these checks.</source>
        <translation>Gehen Sie zurück, um eine Eingabe zu korrigieren, oder schließen Sie diese Prüfungen ab.</translation>
    </message>
</context>
<context>
    <name>fb::Composer</name>
    <message>
        <source>Payload to send</source>
        <translation>Zu sendende Nutzdaten</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Type as hex</source>
        <translation>Hexadezimal eingeben</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Complete the frame</source>
        <translation>Telegramm ergänzen</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>Falsche Prüfsumme</translation>
    </message>
    <message>
        <source>Add CR only</source>
        <translation>Nur CR anhängen</translation>
    </message>
    <message>
        <source>Add nothing</source>
        <translation>Nichts anhängen</translation>
    </message>
    <message>
        <source>How often to send</source>
        <translation>Anzahl der Sendungen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>What will be sent</source>
        <translation>Was gesendet wird</translation>
    </message>
    <message>
        <source>All commands</source>
        <translation>Alle Befehle</translation>
    </message>
    <message>
        <source>Remove this snippet</source>
        <translation>Diesen Baustein entfernen</translation>
    </message>
    <message>
        <source>This connection only listens.</source>
        <translation>Diese Verbindung hört nur mit.</translation>
    </message>
    <message>
        <source>Framing and checksum are added for you.</source>
        <translation>Rahmen und Prüfsumme werden ergänzt.</translation>
    </message>
    <message>
        <source>Send this frame?</source>
        <translation>Dieses Telegramm senden?</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Commands, and saved frames and sequences</source>
        <translation>Befehle sowie gespeicherte Telegramme und Sequenzen</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>Unter einem Namen speichern</translation>
    </message>
    <message>
        <source>%1 frames:</source>
        <translation>%1 Telegramme:</translation>
    </message>
    <message>
        <source>A frame about the password was left out.</source>
        <translation>Ein Telegramm zum Passwort wurde ausgelassen.</translation>
    </message>
</context>
<context>
    <name>fb::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Instruments found</source>
        <translation>Gefundene Geräte</translation>
    </message>
    <message>
        <source>Edit the connection</source>
        <translation>Verbindung bearbeiten</translation>
    </message>
    <message>
        <source>Add instrument</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Scan addresses</source>
        <translation>Adressen absuchen</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Erste Adresse</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Letzte Adresse</translation>
    </message>
    <message>
        <source>%1 is connected on this port, and detection would disturb it.</source>
        <translation>%1 ist an diesem Anschluss verbunden, und die Erkennung würde stören.</translation>
    </message>
    <message>
        <source>Scan the addresses instead.</source>
        <translation>Suchen Sie stattdessen die Adressen ab.</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Höre mit</translation>
    </message>
    <message>
        <source>Found %1</source>
        <translation>%1 gefunden</translation>
    </message>
    <message>
        <source>Instruments found: %1. Tick those to add.</source>
        <translation>Gefundene Geräte: %1. Haken Sie die gewünschten an.</translation>
    </message>
    <message>
        <source>No known instrument was heard. Choose the type and the address.</source>
        <translation>Es wurde kein bekanntes Gerät gehört. Wählen Sie Typ und Adresse.</translation>
    </message>
    <message>
        <source>Look again for slow units</source>
        <translation>Nochmals nach langsamen Geräten suchen</translation>
    </message>
    <message>
        <source>Probe anyway</source>
        <translation>Trotzdem abfragen</translation>
    </message>
    <message>
        <source>Cancelled before the end. Instruments found so far: %1.</source>
        <translation>Vor dem Ende abgebrochen. Bisher gefundene Geräte: %1.</translation>
    </message>
    <message>
        <source>To scan, choose the type first.</source>
        <translation>Wählen Sie zum Durchsuchen zuerst den Typ.</translation>
    </message>
    <message>
        <source>A tag belongs to one instrument.</source>
        <translation>Ein Kennzeichen gehört zu einem einzigen Gerät.</translation>
    </message>
    <message>
        <source>Leave it empty, and give each its tag on its page.</source>
        <translation>Lassen Sie es leer, und geben Sie jedem sein Kennzeichen auf seiner Seite.</translation>
    </message>
</context>
<context>
    <name>fb::ConnectionForm</name>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Datenbits</translation>
    </message>
    <message>
        <source>8 data bits</source>
        <translation>8 Datenbits</translation>
    </message>
    <message>
        <source>7 data bits</source>
        <translation>7 Datenbits</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>Keine Parität</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>Gerade Parität</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>Ungerade Parität</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 Stoppbit</translation>
    </message>
    <message>
        <source>1.5 stop bits</source>
        <translation>1.5 Stoppbits</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 Stoppbits</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Time-out</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Sendepause</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>Jedes Schreiben sperren.</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur mithören</translation>
    </message>
    <message>
        <source>For a line that has a master already. Nothing is sent, and values come from that master&apos;s traffic.</source>
        <translation>Für eine Leitung, die schon einen Master hat. Es wird nichts gesendet; die Werte stammen aus dessen Verkehr.</translation>
    </message>
    <message>
        <source>Port-powered converters need it on.</source>
        <translation>Aus der Schnittstelle gespeiste Wandler brauchen es eingeschaltet.</translation>
    </message>
    <message>
        <source>A serial port, or HOST:PORT</source>
        <translation>Eine serielle Schnittstelle oder HOST:PORT</translation>
    </message>
    <message>
        <source>A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].</source>
        <translation>Eine serielle Schnittstelle, tcp://HOST:PORT, rfc2217://HOST:PORT oder modbus-tcp://HOST[:PORT].</translation>
    </message>
    <message>
        <source>Optional, such as “Feeder 3”</source>
        <translation>Optional, etwa „Abgang 3“</translation>
    </message>
    <message>
        <source>To know a unit without a serial number again</source>
        <translation>Um ein Gerät ohne Seriennummer wiederzuerkennen</translation>
    </message>
    <message>
        <source>Detect what is there</source>
        <translation>Erkennen, was angeschlossen ist</translation>
    </message>
    <message>
        <source>Scan addresses…</source>
        <translation>Adressen absuchen…</translation>
    </message>
    <message>
        <source>List the ports again</source>
        <translation>Anschlüsse neu auflisten</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>It listens first, and then only reads. Given HOST:PORT, it finds out whether that is a device server or a Modbus TCP gateway.</source>
        <translation>Es hört erst mit und liest dann nur. Bei HOST:PORT findet es heraus, ob das ein Geräteserver oder ein Modbus-TCP-Gateway ist.</translation>
    </message>
    <message>
        <source>Empty for RS-232; 0x for hex</source>
        <translation>Leer für RS-232; 0x für Hex</translation>
    </message>
</context>
<context>
    <name>fb::Connections</name>
    <message>
        <source>These were last used on an earlier day. Connecting starts polling them, and their ports may lead to another plant by now.</source>
        <translation>Diese wurden zuletzt an einem früheren Tag verwendet. Nach dem Verbinden werden sie abgefragt, und ihre Schnittstellen können inzwischen zu einer anderen Anlage führen.</translation>
    </message>
    <message>
        <source>Connect as last time?</source>
        <translation>Wie beim letzten Mal verbinden?</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>Vergessen</translation>
    </message>
</context>
<context>
    <name>fb::ConsoleDock</name>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
</context>
<context>
    <name>fb::ConsolePanel</name>
    <message>
        <source>Hold the list still</source>
        <translation>Liste anhalten</translation>
    </message>
    <message>
        <source>Pause polling</source>
        <translation>Abfrage anhalten</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>Eingefügte Telegramme dekodieren</translation>
    </message>
    <message>
        <source>Fill the window</source>
        <translation>Fenster ausfüllen</translation>
    </message>
    <message>
        <source>Make a sequence of what was typed</source>
        <translation>Aus dem Getippten eine Sequenz machen</translation>
    </message>
    <message>
        <source>Save as a capture, or for Wireshark</source>
        <translation>Als Mitschnitt oder für Wireshark speichern</translation>
    </message>
    <message>
        <source>Back below the page</source>
        <translation>Zurück unter die Seite</translation>
    </message>
</context>
<context>
    <name>fb::DataFileOpener</name>
    <message>
        <source>Reading %1</source>
        <translation>Lese %1</translation>
    </message>
    <message>
        <source>Day or month first?</source>
        <translation>Tag oder Monat zuerst?</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Which monitor?</source>
        <translation>Welches Messgerät?</translation>
    </message>
    <message>
        <source>The records are of %1 monitors, which may share their stamps. Open the files again for another.</source>
        <translation>Die Datensätze stammen von %1 Messgeräten, die dieselben Zeitstempel haben können. Öffnen Sie die Dateien erneut für ein anderes.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>fb::DataFilePage</name>
    <message>
        <source>Data file</source>
        <translation>Datendatei</translation>
    </message>
    <message>
        <source>%1 records, from %2 to %3.</source>
        <translation>%1 Datensätze, von %2 bis %3.</translation>
    </message>
</context>
<context>
    <name>fb::DesktopHost</name>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Schreibe %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>CSV with decimal comma</source>
        <translation>CSV mit Dezimalkomma</translation>
    </message>
    <message>
        <source>CSV with decimal point</source>
        <translation>CSV mit Dezimalpunkt</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>Profiles and settings reports</source>
        <translation>Profile und Einstellungsberichte</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>No job is recording, so there is no record to certify.</source>
        <translation>Kein Einsatz wird aufgezeichnet, daher gibt es nichts zu protokollieren.</translation>
    </message>
</context>
<context>
    <name>fb::Detector</name>
    <message>
        <source>%1 is a device server in Telnet mode, with RFC 2217.</source>
        <translation>%1 ist ein Geräteserver im Telnet-Modus, mit RFC 2217.</translation>
    </message>
    <message>
        <source>%1 is a Modbus TCP server.</source>
        <translation>%1 ist ein Modbus-TCP-Server.</translation>
    </message>
    <message>
        <source>%1 is a device server in raw mode.</source>
        <translation>%1 ist ein Geräteserver im Raw-Modus.</translation>
    </message>
    <message>
        <source>Something is talking on %1 already: another master, or an instrument that sends unasked. Probes can collide with another master, so disconnect it, or connect with “listen only”.</source>
        <translation>An %1 spricht bereits etwas: ein anderer Master oder ein Gerät, das ungefragt sendet. Abfragen können mit einem anderen Master kollidieren; trennen Sie ihn, oder verbinden Sie mit „Nur mithören“.</translation>
    </message>
    <message>
        <source>Another master is talking on %1 already.</source>
        <translation>An %1 spricht bereits ein anderer Master.</translation>
    </message>
    <message>
        <source>Addresses heard: %1.</source>
        <translation>Gehörte Adressen: %1.</translation>
    </message>
    <message>
        <source>With “listen only”, Fieldbench shows what it reads, and sends nothing.</source>
        <translation>Mit „Nur mithören“ zeigt Fieldbench, was er liest, und sendet nichts.</translation>
    </message>
    <message>
        <source>There is nothing to detect for this type on %1.</source>
        <translation>Für diesen Typ gibt es an %1 nichts zu erkennen.</translation>
    </message>
    <message>
        <source>No known instrument was heard, and nothing was sent.</source>
        <translation>Es wurde kein bekanntes Gerät gehört und nichts gesendet.</translation>
    </message>
    <message>
        <source>Nothing answered. Check power and wiring, or scan the addresses.</source>
        <translation>Keine Antwort. Prüfen Sie Versorgung und Verdrahtung, oder suchen Sie die Adressen ab.</translation>
    </message>
    <message>
        <source>The server answers, but no known instrument does. Scan the addresses, and check a gateway&apos;s serial side.</source>
        <translation>Der Server antwortet, aber kein bekanntes Gerät. Durchsuchen Sie die Adressen, und prüfen Sie bei einem Gateway die serielle Seite.</translation>
    </message>
    <message>
        <source>Nothing answered on %1. Scan the addresses.</source>
        <translation>An %1 hat nichts geantwortet. Durchsuchen Sie die Adressen.</translation>
    </message>
    <message>
        <source>%1 is a device server in Telnet mode. Under this name, it keeps its own line settings.</source>
        <translation>%1 ist ein Geräteserver im Telnet-Modus. Unter diesem Namen behält er seine eigenen Leitungsparameter.</translation>
    </message>
    <message>
        <source>The search has stopped, so as not to disturb that master.</source>
        <translation>Die Suche wurde beendet, um diesen Master nicht zu stören.</translation>
    </message>
    <message>
        <source>Nothing answered, but bytes arrived. They may be from a master that asks seldom, or at other line settings. Try “listen only”, or scan the addresses.</source>
        <translation>Nichts hat geantwortet, aber es kamen Bytes an. Sie können von einem Master stammen, der selten oder mit anderen Leitungsparametern fragt. Versuchen Sie „Nur mithören“, oder suchen Sie die Adressen ab.</translation>
    </message>
    <message>
        <source>If the server is no Modbus TCP gateway, it needs tcp://.</source>
        <translation>Ist der Server kein Modbus-TCP-Gateway, braucht er tcp://.</translation>
    </message>
</context>
<context>
    <name>fb::DownloadBar</name>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>What to download</source>
        <translation>Was geladen wird</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>The last hours</source>
        <translation>Die letzten Stunden</translation>
    </message>
    <message>
        <source>Since a time</source>
        <translation>Ab einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Binary (XMODEM)</source>
        <translation>Binär (XMODEM)</translation>
    </message>
    <message>
        <source>Since my last download (%1)</source>
        <translation>Seit meinem letzten Download (%1)</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>Das Protokoll ist unvollständig.</translation>
    </message>
    <message>
        <source>Entries downloaded: %1.</source>
        <translation>Heruntergeladene Einträge: %1.</translation>
    </message>
</context>
<context>
    <name>fb::Driver</name>
    <message>
        <source>The clock is still wrong after it was set.</source>
        <translation>Die Uhr geht nach dem Stellen noch falsch.</translation>
    </message>
    <message>
        <source>Set it again.</source>
        <translation>Stellen Sie sie erneut.</translation>
    </message>
    <message>
        <source>The clock is set.</source>
        <translation>Die Uhr ist gestellt.</translation>
    </message>
</context>
<context>
    <name>fb::Exchange</name>
    <message>
        <source>The reply on %1 was damaged: bad checksum or broken frame.</source>
        <translation>Die Antwort an %1 war beschädigt: falsche Prüfsumme oder unvollständiges Telegramm.</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable, its earthing and termination.</source>
        <translation>Prüfen Sie Baudrate und Parität, dann Kabel, Erdung und Abschluss.</translation>
    </message>
    <message>
        <source>Check power and wiring, then instrument type, baud rate, parity and address.</source>
        <translation>Prüfen Sie Versorgung und Verdrahtung, dann Gerätetyp, Baudrate, Parität und Adresse.</translation>
    </message>
    <message>
        <source>Other frames arrived instead. Check the address and the instrument type.</source>
        <translation>Stattdessen kamen andere Telegramme. Prüfen Sie Adresse und Gerätetyp.</translation>
    </message>
    <message>
        <source>Only the adapter&apos;s own echo came back.</source>
        <translation>Nur das Echo des Adapters kam zurück.</translation>
    </message>
    <message>
        <source>No reply on %1 within %2 ms.</source>
        <translation>Keine Antwort an %1 innerhalb von %2 ms.</translation>
    </message>
    <message>
        <source>Another master on %1 asked the same instrument, so the reply was not used.</source>
        <translation>Ein anderer Master an %1 hat dasselbe Gerät gefragt, daher wurde die Antwort nicht verwendet.</translation>
    </message>
    <message>
        <source>Replies have come only after %1 ms. Lengthen the time-out.</source>
        <translation>Antworten kamen erst nach %1 ms. Verlängern Sie das Time-out.</translation>
    </message>
    <message>
        <source>Disconnect or stop the other master, or connect with “listen only”.</source>
        <translation>Trennen oder stoppen Sie den anderen Master, oder verbinden Sie mit „Nur mithören“.</translation>
    </message>
</context>
<context>
    <name>fb::FileOpener</name>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 ist nicht verbunden.</translation>
    </message>
    <message>
        <source>Connect it, and try again.</source>
        <translation>Verbinden Sie es, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>A sequence needs an instrument to send to.</source>
        <translation>Eine Sequenz braucht ein Gerät, an das sie senden kann.</translation>
    </message>
    <message>
        <source>Select or connect it, and open the file again.</source>
        <translation>Wählen oder verbinden Sie es, und öffnen Sie die Datei erneut.</translation>
    </message>
</context>
<context>
    <name>fb::Finding</name>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
</context>
<context>
    <name>fb::FindingStrip</name>
    <message>
        <source>Check-up</source>
        <translation>Check</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>Der Check hat nichts Auffälliges gefunden.</translation>
    </message>
    <message>
        <source>All findings are accepted.</source>
        <translation>Alle Befunde sind akzeptiert.</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>Befunde: %1</translation>
    </message>
</context>
<context>
    <name>fb::FinishPage</name>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Finish the visit</source>
        <translation>Einsatz abschließen</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Checking every unit once more…</source>
        <translation>Jedes Gerät wird noch einmal geprüft…</translation>
    </message>
    <message>
        <source>Could not be checked again: %1.</source>
        <translation>Konnte nicht erneut geprüft werden: %1.</translation>
    </message>
    <message>
        <source>Open points: %1. Mend each, or accept it with a remark. The report&apos;s first page lists the findings that remain.</source>
        <translation>Offene Punkte: %1. Beheben Sie jeden, oder akzeptieren Sie ihn mit einer Bemerkung. Die erste Seite des Berichts nennt die verbliebenen Befunde.</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>Nichts ist offen.</translation>
    </message>
    <message>
        <source>All that is open has been accepted.</source>
        <translation>Alles Offene wurde akzeptiert.</translation>
    </message>
    <message>
        <source>Report anyway…</source>
        <translation>Trotzdem Bericht…</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Trotzdem beenden</translation>
    </message>
    <message>
        <source>Open points: %1</source>
        <translation>Offene Punkte: %1</translation>
    </message>
</context>
<context>
    <name>fb::FirstContact</name>
    <message>
        <source>First contact</source>
        <translation>Erstkontakt</translation>
    </message>
    <message>
        <source>Asks the unit every question in its manual, and lists what it lacks and where it differs from what Fieldbench assumes. It only reads. The result and the frames make one file, to send to Fieldbench&apos;s makers.</source>
        <translation>Stellt dem Gerät jede Frage aus seinem Handbuch und nennt, was ihm fehlt und wo es von Fieldbenchs Annahmen abweicht. Es wird nur gelesen. Ergebnis und Telegramme ergeben eine Datei zum Senden an die Entwickler von Fieldbench.</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>Aktuelle Werte</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>The adapter echoes.</source>
        <translation>Der Adapter liefert ein Echo.</translation>
    </message>
    <message>
        <source>Another master is talking.</source>
        <translation>Ein anderer Master sendet.</translation>
    </message>
    <message>
        <source>As assumed: %1. Lacking: %2. Different: %3.</source>
        <translation>Wie angenommen: %1. Fehlend: %2. Abweichend: %3.</translation>
    </message>
    <message>
        <source>Its date is not valid.</source>
        <translation>Das Datum ist ungültig.</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>geht %1 nach</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>geht %1 vor</translation>
    </message>
    <message>
        <source>As assumed</source>
        <translation>Wie angenommen</translation>
    </message>
    <message>
        <source>Lacking</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Abweichend</translation>
    </message>
</context>
<context>
    <name>fb::FrameBrowser</name>
    <message>
        <source>Frames</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>Search the frames</source>
        <translation>Telegramme durchsuchen</translation>
    </message>
    <message>
        <source>Hide polling</source>
        <translation>Abfragen ausblenden</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>Nur Fehler</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Show as hex</source>
        <translation>Hexadezimal anzeigen</translation>
    </message>
    <message>
        <source>Copy the selected frames, or all</source>
        <translation>Gewählte oder alle Telegramme kopieren</translation>
    </message>
    <message>
        <source>What you sent, and its replies</source>
        <translation>Was Sie gesendet haben, und die Antworten</translation>
    </message>
    <message>
        <source>Only the frames of this address</source>
        <translation>Nur die Telegramme dieser Adresse</translation>
    </message>
    <message>
        <source>All addresses</source>
        <translation>Alle Adressen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
</context>
<context>
    <name>fb::FrameDetail</name>
    <message>
        <source>Bytes of the selected frame</source>
        <translation>Bytes des gewählten Telegramms</translation>
    </message>
    <message>
        <source>Fields of the selected frame</source>
        <translation>Felder des gewählten Telegramms</translation>
    </message>
    <message>
        <source>Close the details</source>
        <translation>Details schließen</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Checksum expected</source>
        <translation>Erwartete Prüfsumme</translation>
    </message>
    <message>
        <source>Checksum received</source>
        <translation>Empfangene Prüfsumme</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>Antwortzeit</translation>
    </message>
</context>
<context>
    <name>fb::FrameModel</name>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Unasked</source>
        <translation>Ungefragt</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Telegramm</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
</context>
<context>
    <name>fb::Gate</name>
    <message>
        <source>This has not been confirmed, so nothing was sent.</source>
        <translation>Dies wurde nicht bestätigt, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Not sent: since this was confirmed, the instrument was away or has restarted, so it may be another one.</source>
        <translation>Nicht gesendet: Seit der Bestätigung war das Gerät nicht erreichbar oder wurde neu gestartet; es kann also ein anderes sein.</translation>
    </message>
    <message>
        <source>Check which one is connected, and confirm again.</source>
        <translation>Prüfen Sie, welches angeschlossen ist, und bestätigen Sie erneut.</translation>
    </message>
    <message>
        <source>Not sent: since this was confirmed, the work on this instrument was stopped.</source>
        <translation>Nicht gesendet: Seit der Bestätigung wurde die Arbeit an diesem Gerät gestoppt.</translation>
    </message>
    <message>
        <source>Confirm again if you still want it.</source>
        <translation>Bestätigen Sie erneut, wenn Sie es noch wollen.</translation>
    </message>
    <message>
        <source>This is for service staff only, so nothing was sent.</source>
        <translation>Dies ist dem Servicepersonal vorbehalten, daher wurde nichts gesendet.</translation>
    </message>
</context>
<context>
    <name>fb::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>fb::HistoryTab</name>
    <message>
        <source>Give it a tag…</source>
        <translation>Kennzeichen vergeben…</translation>
    </message>
    <message>
        <source>Checks that are due</source>
        <translation>Fällige Prüfungen</translation>
    </message>
    <message>
        <source>Since the last visit</source>
        <translation>Seit dem letzten Einsatz</translation>
    </message>
    <message>
        <source>It has no serial number. With a tag, it is known again at the next visit.</source>
        <translation>Es hat keine Seriennummer. Mit einem Kennzeichen wird es beim nächsten Einsatz wiedererkannt.</translation>
    </message>
    <message>
        <source>Its earlier visits have not been read yet.</source>
        <translation>Seine früheren Einsätze wurden noch nicht gelesen.</translation>
    </message>
    <message>
        <source>No job in the folder has an earlier visit to this unit.</source>
        <translation>Kein Einsatz im Ordner enthält dieses Gerät.</translation>
    </message>
    <message>
        <source>The last visit was %1.</source>
        <translation>Der letzte Einsatz war %1.</translation>
    </message>
    <message>
        <source>Found changed: %1.</source>
        <translation>Verändert vorgefunden: %1.</translation>
    </message>
    <message>
        <source>The settings that it recorded were found as they were left.</source>
        <translation>Die damals erfassten Einstellungen wurden unverändert vorgefunden.</translation>
    </message>
    <message>
        <source>New in its log: %1 %2.</source>
        <translation>Neu im Protokoll: %1 %2.</translation>
    </message>
    <message>
        <source>Jobs that could not be read: %1.</source>
        <translation>Nicht lesbare Einsätze: %1.</translation>
    </message>
    <message>
        <source>none is on record</source>
        <translation>keine erfasst</translation>
    </message>
    <message>
        <source>due since %1</source>
        <translation>fällig seit %1</translation>
    </message>
    <message>
        <source>next by %1</source>
        <translation>nächste bis %1</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Found changed</source>
        <translation>Verändert vorgefunden</translation>
    </message>
    <message>
        <source>Changed in the visit</source>
        <translation>Im Einsatz geändert</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Earlier visits</source>
        <translation>Frühere Einsätze</translation>
    </message>
</context>
<context>
    <name>fb::Instrument</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>Was zu prüfen ist</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>%1, serial number %2, on %3</source>
        <translation>%1, Seriennummer %2, an %3</translation>
    </message>
    <message>
        <source>Dropped, since the connection was made read-only.</source>
        <translation>Verworfen, da die Verbindung auf Nur-Lesen gestellt wurde.</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>Wieder verbunden.</translation>
    </message>
    <message>
        <source>Dropped: the line was lost or a stop was sent in the meantime.</source>
        <translation>Verworfen: Inzwischen riss die Verbindung ab, oder ein Stopp wurde gesendet.</translation>
    </message>
    <message>
        <source>The device server does not follow. Set it to the new line settings afterwards.</source>
        <translation>Der Geräteserver folgt nicht. Stellen Sie ihn danach auf die neuen Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>The other instruments on this bus keep their line settings. Change them too.</source>
        <translation>Die anderen Geräte an diesem Bus behalten ihre Schnittstellenparameter. Ändern Sie diese auch.</translation>
    </message>
    <message>
        <source>The line was lost or a stop was sent since the review, so nothing was written.</source>
        <translation>Seit der Prüfung riss die Verbindung ab, oder ein Stopp wurde gesendet. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Review the changes again.</source>
        <translation>Prüfen Sie die Änderungen erneut.</translation>
    </message>
    <message>
        <source>Dropped, since “%1” went ahead of it.</source>
        <translation>Verworfen, da „%1“ Vorrang hatte.</translation>
    </message>
    <message>
        <source>%1 has no log “%2”.</source>
        <translation>%1 hat kein Protokoll „%2“.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Vorhanden: %1.</translation>
    </message>
    <message>
        <source>“%1” is not implemented, so nothing was sent.</source>
        <translation>„%1“ ist nicht umgesetzt, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Outcome unknown: it may have gone to another unit.</source>
        <translation>Ergebnis unbekannt: Es kann an ein anderes Gerät gegangen sein.</translation>
    </message>
    <message>
        <source>Check both.</source>
        <translation>Prüfen Sie beide.</translation>
    </message>
</context>
<context>
    <name>fb::InstrumentPage</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULIERT</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>Jedes Schreiben sperren.</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>Seriennummer %1</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>Firmware %1</translation>
    </message>
    <message>
        <source>data is current</source>
        <translation>Daten sind aktuell</translation>
    </message>
    <message>
        <source>data is %1 old</source>
        <translation>Daten sind %1 alt</translation>
    </message>
    <message>
        <source>Accept this instrument</source>
        <translation>Dieses Gerät annehmen</translation>
    </message>
    <message>
        <source>Edit the connection…</source>
        <translation>Verbindung bearbeiten…</translation>
    </message>
    <message>
        <source>Polling is paused</source>
        <translation>Abfrage angehalten</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinde…</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>No valid reply</source>
        <translation>Keine gültige Antwort</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>New fault</source>
        <translation>Neue Störung</translation>
    </message>
    <message>
        <source>Tag and name</source>
        <translation>Kennzeichen und Name</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>Check</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Staged, but not written: %1.</source>
        <translation>Vorgemerkt, aber nicht geschrieben: %1.</translation>
    </message>
    <message>
        <source>They are lost when Fieldbench ends.</source>
        <translation>Sie gehen verloren, wenn Fieldbench endet.</translation>
    </message>
    <message>
        <source>Review and apply…</source>
        <translation>Prüfen und übernehmen…</translation>
    </message>
    <message>
        <source>clock: %1</source>
        <translation>Uhr: %1</translation>
    </message>
    <message>
        <source>No serial number: give it a tag…</source>
        <translation>Keine Seriennummer: Kennzeichen vergeben…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>Läuft: %1</translation>
    </message>
    <message>
        <source>LISTENING ONLY</source>
        <translation>NUR MITHÖREN</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur mithören</translation>
    </message>
    <message>
        <source>Nothing is sent. Values come from another master&apos;s traffic.</source>
        <translation>Es wird nichts gesendet. Die Werte stammen aus dem Verkehr eines anderen Masters.</translation>
    </message>
    <message>
        <source>Waiting for another master to ask it…</source>
        <translation>Warten, bis ein anderer Master es fragt…</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Höre mit</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Nicht gehört</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Sequenzen</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Go to the console</source>
        <translation>Zur Konsole</translation>
    </message>
    <message>
        <source>triggers armed: %1</source>
        <translation>aktive Trigger: %1</translation>
    </message>
    <message>
        <source>The steps on the Sequences tab are not saved under a name.</source>
        <translation>Die Schritte auf dem Reiter „Sequenzen“ sind unter keinem Namen gespeichert.</translation>
    </message>
</context>
<context>
    <name>fb::JobControls</name>
    <message>
        <source>Site and engineer…</source>
        <translation>Standort und Techniker…</translation>
    </message>
    <message>
        <source>Show the record</source>
        <translation>Aufzeichnung anzeigen</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Start a new job</source>
        <translation>Neuen Einsatz beginnen</translation>
    </message>
    <message>
        <source>Folder for new jobs…</source>
        <translation>Ordner für neue Einsätze…</translation>
    </message>
    <message>
        <source>Not recording to %1</source>
        <translation>Keine Aufzeichnung in %1</translation>
    </message>
    <message>
        <source>Recording to %1</source>
        <translation>Aufzeichnung in %1</translation>
    </message>
    <message>
        <source>Record elsewhere…</source>
        <translation>Anderswo aufzeichnen…</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 bis 500 Zeichen</translation>
    </message>
    <message>
        <source>Site and engineer</source>
        <translation>Standort und Techniker</translation>
    </message>
    <message>
        <source>Instruments are recorded into this job from now on.</source>
        <translation>Die Geräte werden ab jetzt in diesen Einsatz aufgezeichnet.</translation>
    </message>
    <message>
        <source>What has not been written is lost. “Record elsewhere…” keeps it.</source>
        <translation>Was nicht geschrieben wurde, geht verloren. „Anderswo aufzeichnen…“ bewahrt es.</translation>
    </message>
    <message>
        <source>End the job without its record?</source>
        <translation>Einsatz ohne seine Aufzeichnung beenden?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>The new file would hold only what has not been written yet. The old file is left as it is.</source>
        <translation>Die neue Datei enthielte nur, was noch nicht geschrieben wurde. Die alte Datei bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>Go on without the earlier part?</source>
        <translation>Ohne den früheren Teil fortfahren?</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Ohne ihn fortfahren</translation>
    </message>
    <message>
        <source>Finish the visit</source>
        <translation>Einsatz abschließen</translation>
    </message>
    <message>
        <source>“%1” was started today. At the same site, go on with it, so that the visit has one record and one report.</source>
        <translation>„%1“ wurde heute begonnen. Setzen Sie ihn am selben Standort fort, damit es eine Aufzeichnung und einen Bericht gibt.</translation>
    </message>
    <message>
        <source>Continue today&apos;s job?</source>
        <translation>Heutigen Einsatz fortsetzen?</translation>
    </message>
    <message>
        <source>Continue it</source>
        <translation>Fortsetzen</translation>
    </message>
</context>
<context>
    <name>fb::JobFile</name>
    <message>
        <source>This is not a Fieldbench job file.</source>
        <translation>Das ist keine Fieldbench-Einsatzdatei.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>Sie haben keine Berechtigung, sie zu lesen.</translation>
    </message>
    <message>
        <source>This job was copied while it was recording, or after a crash, and its log “%1” is missing. The end of the record may be missing with it.</source>
        <translation>Dieser Einsatz wurde während der Aufzeichnung oder nach einem Absturz kopiert, und seine Protokolldatei „%1“ fehlt. Mit ihr kann das Ende der Aufzeichnung fehlen.</translation>
    </message>
    <message>
        <source>The job file is damaged: %1</source>
        <translation>Die Einsatzdatei ist beschädigt: %1</translation>
    </message>
    <message>
        <source>The job file cannot be read: %1</source>
        <translation>Die Einsatzdatei kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>That is the job file itself.</source>
        <translation>Das ist die Einsatzdatei selbst.</translation>
    </message>
    <message>
        <source>This job is recording, so it was not replaced.</source>
        <translation>Dieser Einsatz wird gerade aufgezeichnet und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>fb::JobPage</name>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Continue this job</source>
        <translation>Diesen Einsatz fortsetzen</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULIERT</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Hinterlassen</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>Stage the old value</source>
        <translation>Alten Wert vormerken</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Prüfprotokoll…</translation>
    </message>
    <message>
        <source>Frames for Wireshark</source>
        <translation>Telegramme für Wireshark</translation>
    </message>
</context>
<context>
    <name>fb::JobRecorder</name>
    <message>
        <source>Demo data and real data are never kept in one job.</source>
        <translation>Demodaten und echte Daten stehen nie im selben Einsatz.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The file exists. Choose a new name.</source>
        <translation>Die Datei gibt es schon. Wählen Sie einen neuen Namen.</translation>
    </message>
</context>
<context>
    <name>fb::JobStore</name>
    <message>
        <source>The job cannot be written to %1: %2</source>
        <translation>Der Einsatz kann nicht nach %1 geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Work goes on, and is written once there is room and permission.</source>
        <translation>Die Arbeit geht weiter und wird geschrieben, sobald Platz und Rechte da sind.</translation>
    </message>
    <message>
        <source>The file has been moved or deleted.</source>
        <translation>Die Datei wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>The job file %1 was moved, deleted or replaced while it was recording. Nothing is lost: the whole job has been written again, and goes on in %2.</source>
        <translation>Die Einsatzdatei %1 wurde während der Aufzeichnung verschoben, gelöscht oder ersetzt. Nichts ist verloren: Der ganze Einsatz wurde neu geschrieben und läuft in %2 weiter.</translation>
    </message>
    <message>
        <source>Another program is recording into %1 too. Both records are kept, mixed in that one job.</source>
        <translation>Ein anderes Programm zeichnet ebenfalls in %1 auf. Beide Aufzeichnungen bleiben erhalten, gemischt in diesem einen Einsatz.</translation>
    </message>
    <message>
        <source>What has been recorded so far cannot be taken along.</source>
        <translation>Das bisher Aufgezeichnete kann nicht mitgenommen werden.</translation>
    </message>
</context>
<context>
    <name>fb::LazyTabs</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>fb::LeaveTaking</name>
    <message>
        <source>Discard the staged edits?</source>
        <translation>Vorgemerkte Änderungen verwerfen?</translation>
    </message>
    <message>
        <source>Staged, not yet written: %1</source>
        <translation>Vorgemerkt, noch nicht geschrieben: %1</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>End “%1”?</source>
        <translation>„%1“ beenden?</translation>
    </message>
    <message>
        <source>It is still running. Ending it puts back what it has switched on, and records how far it got.</source>
        <translation>Der Ablauf läuft noch. Beim Beenden wird zurückgenommen, was er eingeschaltet hat, und aufgezeichnet, wie weit er kam.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>That cannot be changed from here now.</source>
        <translation>Das lässt sich jetzt von hier aus nicht ändern.</translation>
    </message>
    <message>
        <source>Leave it so</source>
        <translation>So lassen</translation>
    </message>
</context>
<context>
    <name>fb::LineTab</name>
    <message>
        <source>This instrument</source>
        <translation>Dieses Gerät</translation>
    </message>
    <message>
        <source>Whole port</source>
        <translation>Ganzer Anschluss</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Time-outs</source>
        <translation>Time-outs</translation>
    </message>
    <message>
        <source>Bad checksums</source>
        <translation>Prüfsummenfehler</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Run the line test</source>
        <translation>Leitungstest starten</translation>
    </message>
    <message>
        <source>Line test</source>
        <translation>Leitungstest</translation>
    </message>
    <message>
        <source>It only reads. The diagnosis starts afresh with each test.</source>
        <translation>Er liest nur. Die Diagnose beginnt mit jedem Test neu.</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Reply times</source>
        <translation>Antwortzeiten</translation>
    </message>
</context>
<context>
    <name>fb::Link</name>
    <message>
        <source>The line on %1 never falls silent, so nothing was sent.</source>
        <translation>Die Leitung an %1 wird nie still, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Check the baud rate, the wiring and the RS-485 bias.</source>
        <translation>Prüfen Sie Baudrate, Verdrahtung und die RS-485-Vorspannung.</translation>
    </message>
    <message>
        <source>The reply on %1 does not end.</source>
        <translation>Die Antwort an %1 endet nicht.</translation>
    </message>
    <message>
        <source>Restart the instrument.</source>
        <translation>Starten Sie das Gerät neu.</translation>
    </message>
    <message>
        <source>%1 is open for listening only, so nothing was sent.</source>
        <translation>%1 ist nur zum Mithören geöffnet, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The instrument may still be sending a report, or another master is talking. Wait, disconnect the other master, or connect with “listen only”.</source>
        <translation>Das Gerät sendet vielleicht noch einen Bericht, oder ein anderer Master spricht. Warten Sie, trennen Sie den anderen Master, oder verbinden Sie mit „Nur mithören“.</translation>
    </message>
    <message>
        <source>The connection to %1 had to be renewed.</source>
        <translation>Die Verbindung zu %1 musste erneuert werden.</translation>
    </message>
</context>
<context>
    <name>fb::ListeningDriver</name>
    <message>
        <source>Its serial number is %1.</source>
        <translation>Seine Seriennummer ist %1.</translation>
    </message>
    <message>
        <source>Another instrument answers than before.</source>
        <translation>Es antwortet ein anderes Gerät als zuvor.</translation>
    </message>
    <message>
        <source>It answers the other master, which has read none of its live values in %1 s.</source>
        <translation>Es antwortet dem anderen Master, der in %1 s keinen seiner Messwerte gelesen hat.</translation>
    </message>
    <message>
        <source>Another master asks on %1, but no sound reply is heard.</source>
        <translation>Ein anderer Master fragt an %1, aber es ist keine intakte Antwort zu hören.</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power, and that the adapter hears both directions.</source>
        <translation>Prüfen Sie die Versorgung des Geräts, und ob der Adapter beide Richtungen hört.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Nobody has asked the instrument on %1 in %2 s.</source>
        <translation>Das Gerät an %1 wurde in %2 s von niemandem gefragt.</translation>
    </message>
    <message>
        <source>Check the address. Heard: %1.</source>
        <translation>Prüfen Sie die Adresse. Gehört: %1.</translation>
    </message>
    <message>
        <source>Bytes arrive on %1, but no exchange with this kind of instrument.</source>
        <translation>An %1 kommen Bytes an, aber kein Austausch mit einem Gerät dieser Art.</translation>
    </message>
    <message>
        <source>Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.</source>
        <translation>Prüfen Sie Gerätetyp, Baudrate und Parität sowie A und B. „Erkennen“ findet sie durch Mithören.</translation>
    </message>
    <message>
        <source>Nothing has been heard on %1 in %2 s.</source>
        <translation>An %1 war in %2 s nichts zu hören.</translation>
    </message>
    <message>
        <source>Check that the other master is running, and the wiring. For one that asks less often, lengthen the time-out.</source>
        <translation>Prüfen Sie, ob der andere Master läuft, und die Verdrahtung. Fragt er seltener, verlängern Sie das Time-out.</translation>
    </message>
    <message>
        <source>It refuses the other master&apos;s requests: %1</source>
        <translation>Es lehnt die Anfragen des anderen Masters ab: %1</translation>
    </message>
    <message>
        <source>The console shows what it reads.</source>
        <translation>Die Konsole zeigt, was er liest.</translation>
    </message>
</context>
<context>
    <name>fb::LiveTab</name>
    <message>
        <source>Pin a note</source>
        <translation>Notiz anheften</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 bis 500 Zeichen</translation>
    </message>
</context>
<context>
    <name>fb::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Jobs, profiles, captures and data</source>
        <translation>Einsätze, Profile, Mitschnitte und Daten</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>Letzte Einsätze</translation>
    </message>
    <message>
        <source>Close or disconnect</source>
        <translation>Schließen oder trennen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>Add instrument</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Try the simulated ones</source>
        <translation>Simulierte Geräte ausprobieren</translation>
    </message>
    <message>
        <source>Edit the connection…</source>
        <translation>Verbindung bearbeiten…</translation>
    </message>
    <message>
        <source>Save its settings as a profile…</source>
        <translation>Einstellungen als Profil speichern…</translation>
    </message>
    <message>
        <source>Compare or apply a profile…</source>
        <translation>Profil vergleichen oder anwenden…</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>&amp;Job</source>
        <translation>&amp;Einsatz</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Next instrument</source>
        <translation>Nächstes Gerät</translation>
    </message>
    <message>
        <source>Previous instrument</source>
        <translation>Vorheriges Gerät</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Fieldbench is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Fieldbench.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>About Fieldbench</source>
        <translation>Über Fieldbench</translation>
    </message>
    <message>
        <source>Fieldbench %1, with Qt %2. Free software under the GNU GPL, version 3. Icons by Lucide.</source>
        <translation>Fieldbench %1, mit Qt %2. Freie Software unter der GNU GPL, Version 3. Symbole von Lucide. Die deutsche Fassung hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>Eingefügte Telegramme dekodieren</translation>
    </message>
    <message>
        <source>First contact with this unit</source>
        <translation>Erstkontakt mit diesem Gerät</translation>
    </message>
    <message>
        <source>Open a folder of data files…</source>
        <translation>Ordner mit Datendateien öffnen…</translation>
    </message>
    <message>
        <source>Console in the whole window</source>
        <translation>Konsole im ganzen Fenster</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>Support-Paket speichern…</translation>
    </message>
</context>
<context>
    <name>fb::MeasuredPoints</name>
    <message>
        <source>Average over</source>
        <translation>Mitteln über</translation>
    </message>
    <message>
        <source>Longest wait for a steady reading</source>
        <translation>Längste Wartezeit auf einen stabilen Wert</translation>
    </message>
    <message>
        <source>%1, as left</source>
        <translation>%1, hinterlassen</translation>
    </message>
    <message>
        <source>%1: %2. Waiting for a steady reading.</source>
        <translation>%1: %2. Warten auf einen stabilen Wert.</translation>
    </message>
    <message>
        <source>The reading did not become steady: it still moved by %1.</source>
        <translation>Der Messwert wurde nicht stabil: Er schwankte noch um %1.</translation>
    </message>
</context>
<context>
    <name>fb::ModemLines</name>
    <message>
        <source>Modem lines</source>
        <translation>Steuerleitungen</translation>
    </message>
    <message>
        <source>Send a break</source>
        <translation>Break senden</translation>
    </message>
    <message>
        <source>For the whole port. Port-powered converters need it on.</source>
        <translation>Gilt für die ganze Schnittstelle. Aus ihr gespeiste Wandler brauchen es eingeschaltet.</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 ein</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 aus</translation>
    </message>
    <message>
        <source>This port does not tell its modem lines.</source>
        <translation>Diese Schnittstelle meldet ihre Steuerleitungen nicht.</translation>
    </message>
    <message>
        <source>Send a break?</source>
        <translation>Break senden?</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>A break of 250 ms was sent.</source>
        <translation>Ein Break von 250 ms wurde gesendet.</translation>
    </message>
</context>
<context>
    <name>fb::Monitor</name>
    <message>
        <source>No recent reading</source>
        <translation>Kein aktueller Messwert</translation>
    </message>
    <message>
        <source>Polling is paused</source>
        <translation>Abfrage angehalten</translation>
    </message>
    <message>
        <source>A different instrument answers: %1 instead of %2.</source>
        <translation>Ein anderes Gerät antwortet: %1 statt %2.</translation>
    </message>
    <message>
        <source>Connect the first one again, or accept this one.</source>
        <translation>Schließen Sie das erste wieder an, oder nehmen Sie dieses an.</translation>
    </message>
    <message>
        <source>The computer slept, or its clock was changed.</source>
        <translation>Der Rechner war im Ruhezustand, oder seine Uhr wurde verstellt.</translation>
    </message>
    <message>
        <source>Reconnecting.</source>
        <translation>Verbinde neu.</translation>
    </message>
    <message>
        <source>No valid reply</source>
        <translation>Keine gültige Antwort</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Another instrument answers than before.</source>
        <translation>Es antwortet ein anderes Gerät als zuvor.</translation>
    </message>
    <message>
        <source>It answers only after %1 ms, so the time-out is now %2 ms.</source>
        <translation>Es antwortet erst nach %1 ms, daher beträgt das Time-out jetzt %2 ms.</translation>
    </message>
</context>
<context>
    <name>fb::OverviewPage</name>
    <message>
        <source>Instruments</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Last fault</source>
        <translation>Letzte Störung</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>A double click, or Enter, leads to a unit&apos;s check-up.</source>
        <translation>Ein Doppelklick oder die Eingabetaste führt zum Check eines Geräts.</translation>
    </message>
    <message>
        <source>To look at: %1 of %2</source>
        <translation>Anzusehen: %1 von %2</translation>
    </message>
    <message>
        <source>Instruments: %1</source>
        <translation>Geräte: %1</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Settings side by side</source>
        <translation>Einstellungen im Vergleich</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
</context>
<context>
    <name>fb::Panel</name>
    <message>
        <source>Download it first</source>
        <translation>Zuerst herunterladen</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Lade herunter</translation>
    </message>
    <message>
        <source>The download is incomplete, so nothing was cleared.</source>
        <translation>Der Download ist unvollständig, daher wurde nichts gelöscht.</translation>
    </message>
    <message>
        <source>Entries downloaded: %1.</source>
        <translation>Heruntergeladene Einträge: %1.</translation>
    </message>
</context>
<context>
    <name>fb::PasteDecoder</name>
    <message>
        <source>Frames to decode</source>
        <translation>Zu dekodierende Telegramme</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>Protokoll erkennen</translation>
    </message>
    <message>
        <source>Decode pasted frames</source>
        <translation>Eingefügte Telegramme dekodieren</translation>
    </message>
    <message>
        <source>Paste a log, a dump or a whole e-mail. The frames in it are found. Nothing is sent.</source>
        <translation>Fügen Sie ein Log, einen Dump oder eine ganze E-Mail ein. Die Telegramme darin werden gefunden. Nichts wird gesendet.</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1. Frames: %2. Damaged: %3.</source>
        <translation>%1. Telegramme: %2. Beschädigt: %3.</translation>
    </message>
</context>
<context>
    <name>fb::PlanRunner</name>
    <message>
        <source>%1 has changed to %2 since it was reviewed, so nothing was written.</source>
        <translation>%1 hat sich seit der Prüfung auf %2 geändert, daher wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Review the changes again.</source>
        <translation>Prüfen Sie die Änderungen erneut.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Schreibe %1</translation>
    </message>
    <message>
        <source>Outcome unknown: %1 was sent, but could not be read back.</source>
        <translation>Ergebnis unbekannt: %1 wurde gesendet, ließ sich aber nicht zurücklesen.</translation>
    </message>
    <message>
        <source>Read the settings again when the instrument answers.</source>
        <translation>Lesen Sie die Einstellungen neu, sobald das Gerät antwortet.</translation>
    </message>
    <message>
        <source>%1 did not change.</source>
        <translation>%1 hat sich nicht geändert.</translation>
    </message>
    <message>
        <source>%1 reads %2 after %3 was written.</source>
        <translation>%1 steht auf %2, nachdem %3 geschrieben wurde.</translation>
    </message>
    <message>
        <source>The instrument did not keep the value.</source>
        <translation>Das Gerät hat den Wert nicht behalten.</translation>
    </message>
    <message>
        <source>Address %1 is in use on this bus, so nothing was written.</source>
        <translation>Adresse %1 ist an diesem Bus belegt, daher wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>Wählen Sie eine freie Adresse.</translation>
    </message>
    <message>
        <source>Stored, but it still answers on %1. It may change over at its next restart.</source>
        <translation>Gespeichert, aber es antwortet noch auf %1. Es wechselt vielleicht beim nächsten Neustart.</translation>
    </message>
    <message>
        <source>Set the device server to %1.</source>
        <translation>Stellen Sie den Geräteserver auf %1.</translation>
    </message>
    <message>
        <source>It answers neither on %1 nor on %2. Use Detect to find it.</source>
        <translation>Es antwortet weder auf %1 noch auf %2. Suchen Sie es mit „Erkennen“.</translation>
    </message>
    <message>
        <source>It still answers on %1.</source>
        <translation>Es antwortet noch auf %1.</translation>
    </message>
    <message>
        <source>%1 reads %2 instead of %3.</source>
        <translation>%1 steht auf %2 statt auf %3.</translation>
    </message>
    <message>
        <source>Followed another change.</source>
        <translation>Folgte einer anderen Änderung.</translation>
    </message>
    <message>
        <source>The instrument keeps %1 as %2.</source>
        <translation>Das Gerät speichert %1 als %2.</translation>
    </message>
    <message>
        <source>%1 was last set to %2.</source>
        <translation>%1 wurde zuletzt auf %2 gesetzt.</translation>
    </message>
    <message>
        <source>%1 was sent, and then interrupted. It reads %2 now.</source>
        <translation>%1 wurde gesendet und dann unterbrochen. Der Wert ist jetzt %2.</translation>
    </message>
    <message>
        <source>The instrument did not acknowledge the write.</source>
        <translation>Das Gerät hat das Schreiben nicht quittiert.</translation>
    </message>
    <message>
        <source>These may have moved along with the others, and could not be read: %1.</source>
        <translation>Diese können sich mit den anderen geändert haben und ließen sich nicht lesen: %1.</translation>
    </message>
</context>
<context>
    <name>fb::Procedure</name>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>“%1” is running on %2.</source>
        <translation>„%1“ läuft auf %2.</translation>
    </message>
    <message>
        <source>End that first.</source>
        <translation>Beenden Sie das zuerst.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>Ins Gerät schreiben</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Where it comes from</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Entered by the engineer, in place of %1</source>
        <translation>Vom Techniker eingegeben, statt %1</translation>
    </message>
    <message>
        <source>It had not ended when this was recorded.</source>
        <translation>Die Prüfung war bei dieser Aufzeichnung noch nicht beendet.</translation>
    </message>
    <message>
        <source>The connection to %1 only listens, so nothing was sent.</source>
        <translation>Die Verbindung zu %1 hört nur mit, daher wurde nichts gesendet.</translation>
    </message>
</context>
<context>
    <name>fb::ProcedureView</name>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>The results show here.</source>
        <translation>Hier erscheinen die Ergebnisse.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Save with the frames…</source>
        <translation>Mit den Telegrammen speichern…</translation>
    </message>
    <message>
        <source>It has not been identified, so nothing more can be asked. The frames show how it answers.</source>
        <translation>Es wurde nicht identifiziert, daher lässt sich nichts weiter abfragen. Die Telegramme zeigen, wie es antwortet.</translation>
    </message>
    <message>
        <source>“%1” is still running, and is not in the record yet.</source>
        <translation>„%1“ läuft noch und ist noch nicht aufgezeichnet.</translation>
    </message>
    <message>
        <source>Figures were typed into “%1”, but it was not run.</source>
        <translation>In „%1“ wurden Werte eingegeben, aber es wurde nicht ausgeführt.</translation>
    </message>
    <message>
        <source>Quitting ends it, puts back what it has switched on, and records how far it got.</source>
        <translation>Das Beenden bricht es ab, stellt Eingeschaltetes zurück und zeichnet auf, wie weit es kam.</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Prüfprotokoll…</translation>
    </message>
</context>
<context>
    <name>fb::ProfilePage</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Nur Unterschiede</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Verglichen mit</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Ticked settings are applied where they differ. Those that belong to one unit start unticked.</source>
        <translation>Angehakte Einstellungen werden angewendet, wo sie abweichen. Exemplarbezogene sind anfangs nicht angehakt.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>belongs to one unit</source>
        <translation>exemplarbezogen</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save the profile?</source>
        <translation>Profil speichern?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>A profile or a report…</source>
        <translation>Ein Profil oder ein Bericht…</translation>
    </message>
</context>
<context>
    <name>fb::ProfileRollout</name>
    <message>
        <source>No instrument of this type is connected.</source>
        <translation>Kein Gerät dieses Typs ist verbunden.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Apply to which instruments?</source>
        <translation>Auf welche Geräte anwenden?</translation>
    </message>
    <message>
        <source>Try the rest again…</source>
        <translation>Den Rest erneut versuchen…</translation>
    </message>
    <message>
        <source>Put back what was half written…</source>
        <translation>Halb Geschriebenes zurücknehmen…</translation>
    </message>
    <message>
        <source>End “%1”?</source>
        <translation>„%1“ beenden?</translation>
    </message>
    <message>
        <source>It is still running. The instruments that it has not reached keep their values.</source>
        <translation>Der Ablauf läuft noch. Die Geräte, die er nicht erreicht hat, behalten ihre Werte.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>fb::QuestionBox</name>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>The instrument reads %1 now.</source>
        <translation>Das Gerät zeigt jetzt %1.</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
</context>
<context>
    <name>fb::Repertoire</name>
    <message>
        <source>The instrument answers, but gives no usable reply to “%1”.</source>
        <translation>Das Gerät antwortet, gibt aber keine brauchbare Antwort auf „%1“.</translation>
    </message>
</context>
<context>
    <name>fb::Replay</name>
    <message>
        <source>This request was never recorded, so it gets no answer: %1</source>
        <translation>Diese Anfrage wurde nie aufgezeichnet und bleibt ohne Antwort: %1</translation>
    </message>
    <message>
        <source>The recorded answers to %1 have run out. The last is repeated.</source>
        <translation>Die aufgezeichneten Antworten auf %1 sind aufgebraucht. Die letzte wird wiederholt.</translation>
    </message>
</context>
<context>
    <name>fb::ReplayBar</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Skip the gap</source>
        <translation>Lücke überspringen</translation>
    </message>
    <message>
        <source>Position in the recording</source>
        <translation>Position in der Aufzeichnung</translation>
    </message>
    <message>
        <source>Time in the recording</source>
        <translation>Zeit in der Aufzeichnung</translation>
    </message>
    <message>
        <source>State of the replay</source>
        <translation>Zustand der Wiedergabe</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>The recording has ended. Its last answers are repeated.</source>
        <translation>Die Aufzeichnung ist zu Ende. Ihre letzten Antworten werden wiederholt.</translation>
    </message>
    <message>
        <source>No polling was kept of this time. The last answers before it are repeated.</source>
        <translation>Aus dieser Zeit wurden keine Abfragen aufbewahrt. Die letzten Antworten davor werden wiederholt.</translation>
    </message>
    <message>
        <source>The recording does not name its time zone, so clock errors assume that of this computer.</source>
        <translation>Die Aufzeichnung nennt ihre Zeitzone nicht; Uhrabweichungen gehen daher von der dieses Computers aus.</translation>
    </message>
    <message>
        <source>A replay: nothing reaches a real instrument.</source>
        <translation>Eine Wiedergabe: Nichts erreicht ein echtes Gerät.</translation>
    </message>
    <message>
        <source>Times are shown in this computer&apos;s zone. On site it was %1.</source>
        <translation>Zeiten erscheinen in der Zone dieses Computers. Vor Ort war es %1.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>This unit is in the recording only from %1.</source>
        <translation>Dieses Gerät ist erst ab %1 in der Aufzeichnung.</translation>
    </message>
</context>
<context>
    <name>fb::ReplaySession</name>
    <message>
        <source>Replay of %1</source>
        <translation>Wiedergabe von %1</translation>
    </message>
</context>
<context>
    <name>fb::ReportDialog</name>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>Kein Logo</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Name and address</source>
        <translation>Name und Anschrift</translation>
    </message>
    <message>
        <source>The job keeps them. Double-click to edit a caption.</source>
        <translation>Der Einsatz behält sie. Doppelklick bearbeitet die Bildunterschrift.</translation>
    </message>
    <message>
        <source>Only a running job keeps new photos.</source>
        <translation>Nur ein laufender Einsatz behält neue Fotos.</translation>
    </message>
    <message>
        <source>Logo…</source>
        <translation>Logo…</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>This photo is part of the job. Continue the job to remove it.</source>
        <translation>Dieses Foto gehört zum Einsatz. Setzen Sie ihn fort, um es zu entfernen.</translation>
    </message>
    <message>
        <source>Laying it out…</source>
        <translation>Wird gesetzt…</translation>
    </message>
    <message>
        <source>Tick at least one instrument.</source>
        <translation>Wählen Sie mindestens ein Gerät.</translation>
    </message>
    <message>
        <source>Pages shown: %1</source>
        <translation>Gezeigte Seiten: %1</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>A certificate for each test</source>
        <translation>Ein Prüfprotokoll je Prüfung</translation>
    </message>
</context>
<context>
    <name>fb::ResultView</name>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
</context>
<context>
    <name>fb::ReviewDialog</name>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>Ins Gerät schreiben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Review changes</source>
        <translation>Änderungen prüfen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The instrument has these values already.</source>
        <translation>Das Gerät hat diese Werte bereits.</translation>
    </message>
    <message>
        <source>Follows the other changes</source>
        <translation>Folgt den anderen Änderungen</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreibe</translation>
    </message>
    <message>
        <source>Everything was written, read back and verified.</source>
        <translation>Alles wurde geschrieben, zurückgelesen und bestätigt.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>I am service staff, and follow the maker&apos;s procedure</source>
        <translation>Ich gehöre zum Servicepersonal und folge der Anleitung des Herstellers</translation>
    </message>
    <message>
        <source>Service settings</source>
        <translation>Serviceeinstellungen</translation>
    </message>
</context>
<context>
    <name>fb::Rfc2217Transport</name>
    <message>
        <source>The device server %1 runs at %2 baud, and does not take %3.</source>
        <translation>Der Geräteserver %1 läuft mit %2 Baud und nimmt %3 nicht an.</translation>
    </message>
    <message>
        <source>Choose that baud rate, or let the server&apos;s line settings be changed.</source>
        <translation>Wählen Sie diese Baudrate, oder erlauben Sie am Server, die Leitungseinstellungen zu ändern.</translation>
    </message>
    <message>
        <source>%1 is in Telnet mode, but does not take line settings by RFC 2217.</source>
        <translation>%1 ist im Telnet-Modus, nimmt aber keine Leitungseinstellungen nach RFC 2217 an.</translation>
    </message>
    <message>
        <source>Switch RFC 2217 on in the device server, or connect to %1.</source>
        <translation>Schalten Sie RFC 2217 im Geräteserver ein, oder verbinden Sie mit %1.</translation>
    </message>
    <message>
        <source>%1 does not speak Telnet or RFC 2217. It may be in raw mode, or a Modbus TCP gateway.</source>
        <translation>%1 spricht weder Telnet noch RFC 2217. Vielleicht ist es im Raw-Modus oder ein Modbus-TCP-Gateway.</translation>
    </message>
    <message>
        <source>Use Detect on %1, which finds out.</source>
        <translation>„Erkennen“ an %1 findet das heraus.</translation>
    </message>
</context>
<context>
    <name>fb::Rollout</name>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>%1 belongs to one unit, so it cannot go to several at once.</source>
        <translation>%1 ist exemplarbezogen und kann nicht an mehrere zugleich gehen.</translation>
    </message>
    <message>
        <source>Apply the profile</source>
        <translation>Profil anwenden</translation>
    </message>
    <message>
        <source>Checking %1 of %2: %3</source>
        <translation>Prüfe %1 von %2: %3</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>Ausgelassen: %1. %2</translation>
    </message>
    <message>
        <source>Not every instrument is ready, so none was written to.</source>
        <translation>Nicht jedes Gerät ist bereit, daher wurde in keines geschrieben.</translation>
    </message>
    <message>
        <source>Write to the instrument</source>
        <translation>Ins Gerät schreiben</translation>
    </message>
    <message>
        <source>Write to %1 of %2</source>
        <translation>In %1 von %2 schreiben</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>stays</source>
        <translation>bleibt</translation>
    </message>
    <message>
        <source>Writing %1 of %2: %3</source>
        <translation>Schreibe %1 von %2: %3</translation>
    </message>
    <message>
        <source>%1 of %2 have the profile&apos;s values.</source>
        <translation>%1 von %2 haben die Werte des Profils.</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>Geschrieben und bestätigt: %1.</translation>
    </message>
    <message>
        <source>It has these values already.</source>
        <translation>Es hat diese Werte bereits.</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>Nicht geschrieben.</translation>
    </message>
    <message>
        <source>Written and verified: %1 of %2.</source>
        <translation>Geschrieben und bestätigt: %1 von %2.</translation>
    </message>
    <message>
        <source>Put back the old values</source>
        <translation>Alte Werte wiederherstellen</translation>
    </message>
    <message>
        <source>Not everything was written.</source>
        <translation>Nicht alles wurde geschrieben.</translation>
    </message>
    <message>
        <source>%1 of %2 have their old values. The profile is not applied to them.</source>
        <translation>%1 von %2 haben ihre alten Werte. Das Profil ist auf sie nicht angewendet.</translation>
    </message>
    <message>
        <source>It does not give these, so they are left out: %1.</source>
        <translation>Es liefert diese nicht, daher werden sie ausgelassen: %1.</translation>
    </message>
</context>
<context>
    <name>fb::Sequence</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of milliseconds, up to a day.</source>
        <translation>„%1“ ist keine ganze Zahl von Millisekunden bis zu einem Tag.</translation>
    </message>
    <message>
        <source>“%1” is not an option of “send”.</source>
        <translation>„%1“ ist keine Option von „send“.</translation>
    </message>
    <message>
        <source>The options of “send” go before its text.</source>
        <translation>Die Optionen von „send“ stehen vor dem Text.</translation>
    </message>
    <message>
        <source>“repeat” needs a number from 1 up, or “forever”.</source>
        <translation>„repeat“ braucht eine Zahl ab 1 oder „forever“.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>“%1” is not a step.</source>
        <translation>„%1“ ist kein Schritt.</translation>
    </message>
    <message>
        <source>The steps are: %1.</source>
        <translation>Die Schritte sind: %1.</translation>
    </message>
    <message>
        <source>Nothing may follow “%1”.</source>
        <translation>Auf „%1“ darf nichts folgen.</translation>
    </message>
    <message>
        <source>Something must follow “%1”.</source>
        <translation>Auf „%1“ muss etwas folgen.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet, so there is no reply to check.</source>
        <translation>Es wurde noch nichts gesendet, also gibt es keine Antwort zu prüfen.</translation>
    </message>
    <message>
        <source>Loops go at most %1 deep.</source>
        <translation>Schleifen gehen höchstens %1 Ebenen tief.</translation>
    </message>
    <message>
        <source>This “end” has no “repeat”.</source>
        <translation>Zu diesem „end“ gehört kein „repeat“.</translation>
    </message>
    <message>
        <source>The loop that ends here sends nothing.</source>
        <translation>Die Schleife, die hier endet, sendet nichts.</translation>
    </message>
    <message>
        <source>This “repeat” has no “end”.</source>
        <translation>Zu diesem „repeat“ gehört kein „end“.</translation>
    </message>
    <message>
        <source>The sequence has no “send”.</source>
        <translation>Die Sequenz hat kein „send“.</translation>
    </message>
    <message>
        <source>A sequence has at most %1 steps of %2 characters.</source>
        <translation>Eine Sequenz hat höchstens %1 Schritte zu je %2 Zeichen.</translation>
    </message>
    <message>
        <source>This sequence is for the type “%1”, not for “%2”.</source>
        <translation>Diese Sequenz ist für den Typ „%1“, nicht für „%2“.</translation>
    </message>
</context>
<context>
    <name>fb::SequenceLibrary</name>
    <message>
        <source>It holds a password, so it was not saved.</source>
        <translation>Sie enthält ein Passwort und wurde daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>Take that line out, and unlock the instrument before the run.</source>
        <translation>Entfernen Sie diese Zeile, und entsperren Sie das Gerät vor dem Lauf.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>1 to 60 characters</source>
        <translation>1 bis 60 Zeichen</translation>
    </message>
    <message>
        <source>Replace it?</source>
        <translation>Ersetzen?</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>„%1“ gibt es schon.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>Unter einem Namen speichern</translation>
    </message>
</context>
<context>
    <name>fb::SequenceRun</name>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Sequence %1</source>
        <translation>Sequenz %1</translation>
    </message>
    <message>
        <source>until stopped</source>
        <translation>bis zum Anhalten</translation>
    </message>
    <message>
        <source>Line %1, %2: %3 (%4). %5</source>
        <translation>Zeile %1, %2: %3 (%4). %5</translation>
    </message>
    <message>
        <source>The run goes on after a failed “expect”. If it is stopped, nothing is put back.</source>
        <translation>Nach einem fehlgeschlagenen „expect“ geht der Lauf weiter. Wird er angehalten, wird nichts zurückgestellt.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>No reply came.</source>
        <translation>Es kam keine Antwort.</translation>
    </message>
    <message>
        <source>The reply was: %1</source>
        <translation>Die Antwort war: %1</translation>
    </message>
    <message>
        <source>The run ended at line %1, whose requirement was not met.</source>
        <translation>Der Lauf endete in Zeile %1, deren Bedingung nicht erfüllt war.</translation>
    </message>
    <message>
        <source>It may have been carried out.</source>
        <translation>Es kann ausgeführt worden sein.</translation>
    </message>
</context>
<context>
    <name>fb::SequenceTab</name>
    <message>
        <source>Saved frames and sequences</source>
        <translation>Gespeicherte Telegramme und Sequenzen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>How often to run it</source>
        <translation>Wie oft sie laufen soll</translation>
    </message>
    <message>
        <source>From the start of one run to that of the next</source>
        <translation>Vom Beginn eines Laufs bis zu dem des nächsten</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>One step a line: send, expect, require, silence, wait, repeat … end. F1 explains them. The console&apos;s list button records what you have typed.</source>
        <translation>Ein Schritt je Zeile: send, expect, require, silence, wait, repeat … end. F1 erklärt sie. Die Listen-Schaltfläche der Konsole übernimmt, was Sie getippt haben.</translation>
    </message>
    <message>
        <source>Until stopped</source>
        <translation>Bis zum Anhalten</translation>
    </message>
    <message>
        <source>How often to run it; 0 is until it is stopped</source>
        <translation>Wie oft sie laufen soll; 0 heißt bis zum Anhalten</translation>
    </message>
    <message>
        <source>every</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Save under a name</source>
        <translation>Unter einem Namen speichern</translation>
    </message>
    <message>
        <source>Remove the saved sequence</source>
        <translation>Gespeicherte Sequenz entfernen</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Save as a file, for a colleague</source>
        <translation>Als Datei speichern, zum Weitergeben</translation>
    </message>
    <message>
        <source>Nothing is saved yet</source>
        <translation>Noch nichts gespeichert</translation>
    </message>
    <message>
        <source>Discard the steps?</source>
        <translation>Schritte verwerfen?</translation>
    </message>
    <message>
        <source>The steps in the editor have not been saved.</source>
        <translation>Die Schritte im Editor sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Running.</source>
        <translation>Läuft.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
</context>
<context>
    <name>fb::SequenceTally</name>
    <message>
        <source>Frames: %1. Replies: %2. No reply: %3. Damaged: %4. Failed checks: %5.</source>
        <translation>Telegramme: %1. Antworten: %2. Ohne Antwort: %3. Beschädigt: %4. Fehlgeschlagene Prüfungen: %5.</translation>
    </message>
    <message>
        <source>Reply time: %1 to %2 ms, mean %3 ms.</source>
        <translation>Antwortzeit: %1 bis %2 ms, im Mittel %3 ms.</translation>
    </message>
    <message>
        <source>Line</source>
        <comment>of a text</comment>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Min / mean / max ms</source>
        <translation>Min / Mittel / Max ms</translation>
    </message>
    <message>
        <source>Last reply, or last failure</source>
        <translation>Letzte Antwort oder letzter Fehler</translation>
    </message>
</context>
<context>
    <name>fb::SerialTransport</name>
    <message>
        <source>The port %1 does not exist.</source>
        <translation>Den Anschluss %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Plug in the adapter, or choose another port.</source>
        <translation>Stecken Sie den Adapter ein, oder wählen Sie einen anderen Anschluss.</translation>
    </message>
    <message>
        <source>You have no permission to open %1.</source>
        <translation>Sie haben keine Berechtigung, %1 zu öffnen.</translation>
    </message>
    <message>
        <source>The port %1 is busy: another program is using it.</source>
        <translation>Der Anschluss %1 ist belegt: Ein anderes Programm benutzt ihn.</translation>
    </message>
    <message>
        <source>Close that program, such as a terminal or a vendor&apos;s tool.</source>
        <translation>Schließen Sie dieses Programm, etwa ein Terminal oder ein Herstellerwerkzeug.</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port: %2.</source>
        <translation>%1 lässt sich nicht als serieller Anschluss öffnen: %2.</translation>
    </message>
    <message>
        <source>Check the port&apos;s name and its line settings.</source>
        <translation>Prüfen Sie den Namen des Anschlusses und die Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>The port %1 was lost.</source>
        <translation>Der Anschluss %1 ist weggefallen.</translation>
    </message>
    <message>
        <source>Check the adapter and its cable.</source>
        <translation>Prüfen Sie den Adapter und sein Kabel.</translation>
    </message>
    <message>
        <source>The port %1 is busy: %2 (process %3) is using it.</source>
        <translation>Die Schnittstelle %1 ist belegt: %2 (Prozess %3) verwendet sie.</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>ein anderes Programm</translation>
    </message>
    <message>
        <source>Close that program, or choose another port.</source>
        <translation>Schließen Sie dieses Programm, oder wählen Sie eine andere Schnittstelle.</translation>
    </message>
</context>
<context>
    <name>fb::ServerTransport</name>
    <message>
        <source>%1 is a device server in Telnet mode, and no Modbus TCP gateway.</source>
        <translation>%1 ist ein Geräteserver im Telnet-Modus und kein Modbus-TCP-Gateway.</translation>
    </message>
    <message>
        <source>Connect to %1, or use Detect on that.</source>
        <translation>Verbinden Sie mit %1, oder verwenden Sie dafür „Erkennen“.</translation>
    </message>
</context>
<context>
    <name>fb::SettingRow</name>
    <message>
        <source>Staged. The instrument has %1.</source>
        <translation>Vorgemerkt. Im Gerät steht %1.</translation>
    </message>
    <message>
        <source>Follows another edit. The instrument has %1.</source>
        <translation>Folgt einer anderen Änderung. Im Gerät steht %1.</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>Geschrieben und bestätigt.</translation>
    </message>
    <message>
        <source>This unit does not have it.</source>
        <translation>Dieses Gerät hat sie nicht.</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Nicht gehört</translation>
    </message>
</context>
<context>
    <name>fb::SettingStore</name>
    <message>
        <source>Reading settings</source>
        <translation>Lese Einstellungen</translation>
    </message>
    <message>
        <source>%1 (%2) could not be read.</source>
        <translation>%1 (%2) konnte nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>fb::SettingsTab</name>
    <message>
        <source>Search the settings</source>
        <translation>Einstellungen suchen</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Service settings</source>
        <translation>Serviceeinstellungen</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Reading settings</source>
        <translation>Lese Einstellungen</translation>
    </message>
    <message>
        <source>Not all settings have been read yet.</source>
        <translation>Noch sind nicht alle Einstellungen gelesen.</translation>
    </message>
    <message>
        <source>The settings show once the instrument is connected.</source>
        <translation>Die Einstellungen erscheinen, sobald das Gerät verbunden ist.</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>Keine Einstellung passt.</translation>
    </message>
</context>
<context>
    <name>fb::Sidebar</name>
    <message>
        <source>Instruments and files</source>
        <translation>Geräte und Dateien</translation>
    </message>
</context>
<context>
    <name>fb::SimulatedTransport</name>
    <message>
        <source>The simulated adapter was unplugged.</source>
        <translation>Der simulierte Adapter wurde abgezogen.</translation>
    </message>
    <message>
        <source>Plug it in again on the Simulator tab.</source>
        <translation>Stecken Sie ihn im Reiter „Simulator“ wieder ein.</translation>
    </message>
    <message>
        <source>The simulated adapter is not plugged in.</source>
        <translation>Der simulierte Adapter ist nicht eingesteckt.</translation>
    </message>
</context>
<context>
    <name>fb::Simulator</name>
    <message>
        <source>Measurement noise</source>
        <translation>Messrauschen</translation>
    </message>
    <message>
        <source>A byte 00 comes before each reply</source>
        <translation>Vor jeder Antwort kommt ein Byte 00</translation>
    </message>
    <message>
        <source>A byte FF comes before each reply</source>
        <translation>Vor jeder Antwort kommt ein Byte FF</translation>
    </message>
    <message>
        <source>A write shows only 400 ms after its acknowledgement</source>
        <translation>Geschriebenes zeigt sich erst 400 ms nach der Quittung</translation>
    </message>
    <message>
        <source>It is too busy for every fourth request</source>
        <translation>Für jede vierte Anfrage ist es zu beschäftigt</translation>
    </message>
</context>
<context>
    <name>fb::SimulatorTab</name>
    <message>
        <source>Adapter plugged in</source>
        <translation>Adapter eingesteckt</translation>
    </message>
    <message>
        <source>Carried out so far: %1</source>
        <translation>Bisher ausgeführt: %1</translation>
    </message>
    <message>
        <source>The simulated instrument</source>
        <translation>Das simulierte Gerät</translation>
    </message>
    <message>
        <source>Restart it</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Faults on the line</source>
        <translation>Fehler auf der Leitung</translation>
    </message>
    <message>
        <source>Departures from the manual</source>
        <translation>Abweichungen vom Handbuch</translation>
    </message>
</context>
<context>
    <name>fb::StandardsDialog</name>
    <message>
        <source>Add the meters, injection sets and solutions that you test against.</source>
        <translation>Tragen Sie die Messgeräte, Prüfgeräte und Lösungen ein, gegen die Sie prüfen.</translation>
    </message>
    <message>
        <source>The list is kept between jobs. A test keeps its standards as they were on its day.</source>
        <translation>Die Liste gilt für alle Einsätze. Eine Prüfung behält ihre Normale mit dem Stand ihres Tages.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Reference standard</source>
        <translation>Referenznormal</translation>
    </message>
    <message>
        <source>Remove this standard?</source>
        <translation>Dieses Normal entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Another standard has the serial number “%1”.</source>
        <translation>Ein anderes Normal hat die Seriennummer „%1“.</translation>
    </message>
</context>
<context>
    <name>fb::StandardsPicker</name>
    <message>
        <source>Edit the list…</source>
        <translation>Liste…</translation>
    </message>
    <message>
        <source>The list is empty, so the certificate will name none.</source>
        <translation>Die Liste ist leer, daher nennt das Prüfprotokoll keines.</translation>
    </message>
</context>
<context>
    <name>fb::Station</name>
    <message>
        <source>There is nothing to send.</source>
        <translation>Es gibt nichts zu senden.</translation>
    </message>
    <message>
        <source>This connection only listens, so nothing was sent.</source>
        <translation>Diese Verbindung hört nur mit, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>This connection is read-only, so nothing was sent.</source>
        <translation>Diese Verbindung darf nur lesen, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Switch read-only off to make changes.</source>
        <translation>Schalten Sie „Nur lesen“ aus, um etwas zu ändern.</translation>
    </message>
    <message>
        <source>The instrument is not connected, so nothing was sent.</source>
        <translation>Das Gerät ist nicht verbunden, daher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Try again when it is back.</source>
        <translation>Versuchen Sie es erneut, wenn es wieder da ist.</translation>
    </message>
</context>
<context>
    <name>fb::StopControl</name>
    <message>
        <source>For every connected instrument that has it.</source>
        <translation>Für jedes verbundene Gerät, das dies kann.</translation>
    </message>
    <message>
        <source>waiting for the effect…</source>
        <translation>warte auf die Wirkung…</translation>
    </message>
</context>
<context>
    <name>fb::TableView</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Einträge: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>fb::TcpTransport</name>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>The connection to %1 was lost (%2).</source>
        <translation>Die Verbindung zu %1 ist abgerissen (%2).</translation>
    </message>
    <message>
        <source>Cannot connect to %1 (%2).</source>
        <translation>Keine Verbindung zu %1 (%2).</translation>
    </message>
    <message>
        <source>The system cannot withdraw unsent bytes</source>
        <translation>Das System kann ungesendete Bytes nicht zurückziehen</translation>
    </message>
    <message>
        <source>The port %1 is busy: the server has another client.</source>
        <translation>Die Schnittstelle %1 ist belegt: Der Server hat einen anderen Client.</translation>
    </message>
    <message>
        <source>Check the network and the device server, and that no other program is connected to it.</source>
        <translation>Prüfen Sie Netzwerk und Geräteserver, und dass kein anderes Programm damit verbunden ist.</translation>
    </message>
    <message>
        <source>Check the address and the port number, and that no other program is connected to it.</source>
        <translation>Prüfen Sie Adresse und Portnummer, und dass kein anderes Programm damit verbunden ist.</translation>
    </message>
    <message>
        <source>Disconnect that client, or let the server take several and connect with “listen only”. It may also still hold a connection that has died.</source>
        <translation>Trennen Sie diesen Client, oder lassen Sie am Server mehrere zu und verbinden Sie mit „Nur mithören“. Vielleicht hält er auch noch eine abgerissene Verbindung.</translation>
    </message>
</context>
<context>
    <name>fb::TestPlotView</name>
    <message>
        <source>Plot of the results</source>
        <translation>Diagramm der Ergebnisse</translation>
    </message>
</context>
<context>
    <name>fb::Text</name>
    <message>
        <source>A command has 1 to %1 bytes, framing included.</source>
        <translation>Ein Befehl hat samt Rahmen 1 bis %1 Bytes.</translation>
    </message>
    <message>
        <source>Other device</source>
        <translation>Anderes Gerät</translation>
    </message>
    <message>
        <source>Console only</source>
        <translation>Nur Konsole</translation>
    </message>
    <message>
        <source>Nothing is sent but what you type. CRC-16 without a line end is Modbus RTU.</source>
        <translation>Gesendet wird nur, was Sie eingeben. CRC-16 ohne Zeilenende ist Modbus RTU.</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Added to what is sent, and checked in what comes back.</source>
        <translation>Wird beim Senden angehängt und beim Empfang geprüft.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>16-bit sum</source>
        <translation>16-Bit-Summe</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>Exklusiv-Oder</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>Without one, frames are binary and end by silence.</source>
        <translation>Ohne Zeilenende sind Telegramme binär und enden mit einer Pause.</translation>
    </message>
    <message>
        <source>“%1” is not a type of instrument.</source>
        <translation>„%1“ ist kein Gerätetyp.</translation>
    </message>
    <message>
        <source>The types are: %1.</source>
        <translation>Die Typen sind: %1.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The instrument gave an unexpected reply: “%1”.</source>
        <translation>Das Gerät gab eine unerwartete Antwort: „%1“.</translation>
    </message>
    <message>
        <source>Check that the instrument type is right, and look at the exchange in the console.</source>
        <translation>Prüfen Sie den Gerätetyp, und sehen Sie sich den Verkehr in der Konsole an.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 d %2 h</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Bisher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Run the line test.</source>
        <translation>Starten Sie den Leitungstest.</translation>
    </message>
    <message>
        <source>The line is healthy: all %1 requests were answered.</source>
        <translation>Die Leitung ist in Ordnung: Alle %1 Anfragen wurden beantwortet.</translation>
    </message>
    <message>
        <source>The line works, but %1 of %2 requests failed.</source>
        <translation>Die Leitung funktioniert, aber %1 von %2 Anfragen schlugen fehl.</translation>
    </message>
    <message>
        <source>Replies arrive damaged. Check the 120 Ω termination at both ends, the common earth and the cable&apos;s route, or lower the baud rate.</source>
        <translation>Antworten kommen beschädigt an. Prüfen Sie den 120-Ω-Abschluss an beiden Enden, die gemeinsame Masse und die Kabelführung, oder senken Sie die Baudrate.</translation>
    </message>
    <message>
        <source>Replies go missing. Lengthen the gap and the time-out, then check termination, earthing and loose terminals.</source>
        <translation>Antworten gehen verloren. Verlängern Sie Sendepause und Time-out; prüfen Sie dann Abschluss, Erdung und lose Klemmen.</translation>
    </message>
    <message>
        <source>Replies begin correctly and then break up, as when two instruments answer at once.</source>
        <translation>Antworten beginnen richtig und brechen dann ab, wie wenn zwei Geräte zugleich antworten.</translation>
    </message>
    <message>
        <source>Connect one instrument at a time, and give each an address of its own.</source>
        <translation>Schließen Sie die Geräte einzeln an, und geben Sie jedem eine eigene Adresse.</translation>
    </message>
    <message>
        <source>Only garbage comes back, which suggests a wrong baud rate or parity.</source>
        <translation>Es kommt nur Zeichensalat zurück; das deutet auf falsche Baudrate oder Parität.</translation>
    </message>
    <message>
        <source>Use Detect, or compare the line settings with the instrument&apos;s. On RS-485, try swapping A and B.</source>
        <translation>Nutzen Sie „Erkennen“, oder vergleichen Sie die Schnittstellenparameter mit denen des Geräts. Tauschen Sie bei RS-485 versuchsweise A und B.</translation>
    </message>
    <message>
        <source>Good frames arrive, but from another address or for another request.</source>
        <translation>Es kommen gültige Telegramme, aber von einer anderen Adresse oder zu einer anderen Anfrage.</translation>
    </message>
    <message>
        <source>Check the address, or scan for it. Make sure that no other master is on the bus.</source>
        <translation>Prüfen oder suchen Sie die Adresse. Stellen Sie sicher, dass kein anderer Master am Bus ist.</translation>
    </message>
    <message>
        <source>Only our own echo comes back. The adapter works, but the instrument does not answer.</source>
        <translation>Nur das eigene Echo kommt zurück. Der Adapter arbeitet, aber das Gerät antwortet nicht.</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power and address, A and B, and that no loop-back plug is fitted.</source>
        <translation>Prüfen Sie Versorgung und Adresse des Geräts, A und B, und dass kein Prüfstecker steckt.</translation>
    </message>
    <message>
        <source>Nothing comes back at all.</source>
        <translation>Es kommt gar nichts zurück.</translation>
    </message>
    <message>
        <source>Check power, then wiring (TX and RX crossed, or A and B swapped). Then use Detect: most instruments stay silent on a wrong baud rate or address.</source>
        <translation>Prüfen Sie die Versorgung, dann die Verdrahtung (TX und RX gekreuzt, A und B vertauscht). Nutzen Sie dann „Erkennen“: Die meisten Geräte schweigen bei falscher Baudrate oder Adresse.</translation>
    </message>
    <message>
        <source>Line test</source>
        <translation>Leitungstest</translation>
    </message>
    <message>
        <source>The binary file has %1 in another unit.</source>
        <translation>Die Binärdatei hat %1 in einer anderen Einheit.</translation>
    </message>
    <message>
        <source>The binary file has other fields than the text form.</source>
        <translation>Die Binärdatei hat andere Felder als die Textform.</translation>
    </message>
    <message>
        <source>The records have no hourly concentration (ConcHR).</source>
        <translation>Die Datensätze haben keine Stundenkonzentration (ConcHR).</translation>
    </message>
    <message>
        <source>The unit of the hourly concentration is not known.</source>
        <translation>Die Einheit der Stundenkonzentration ist unbekannt.</translation>
    </message>
    <message>
        <source>Daily mean</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>Valid hours</source>
        <translation>Gültige Stunden</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Fewer than 18 valid hours</source>
        <translation>Weniger als 18 gültige Stunden</translation>
    </message>
    <message>
        <source>The period has fewer than two valid hours.</source>
        <translation>Der Zeitraum hat weniger als zwei gültige Stunden.</translation>
    </message>
    <message>
        <source>72-hour zero test</source>
        <translation>72-Stunden-Nulltest</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>Von %1 bis %2.</translation>
    </message>
    <message>
        <source>Only %1 of 72 hours are valid.</source>
        <translation>Nur %1 von 72 Stunden sind gültig.</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Dichtheit</translation>
    </message>
    <message>
        <source>Close the inlet with the leak valve, run the pump from the monitor&apos;s leak test, and take the flow that remains.</source>
        <translation>Schließen Sie den Einlass mit dem Leckventil, starten Sie die Pumpe im Lecktest des Geräts, und nehmen Sie den Restdurchfluss.</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Lufttemperatur</translation>
    </message>
    <message>
        <source>Hold the reference thermometer beside the sensor, in the shade.</source>
        <translation>Halten Sie das Referenzthermometer im Schatten neben den Fühler.</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Use station pressure, not corrected to sea level.</source>
        <translation>Nehmen Sie den Stationsdruck, nicht auf Meereshöhe umgerechnet.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Put the reference meter on the inlet, and read actual flow. It must also be within the limit of 16.7 lpm.</source>
        <translation>Setzen Sie das Referenzgerät auf den Einlass, und lesen Sie den Betriebsvolumenstrom ab. Er muss auch innerhalb der Grenze um 16.7 lpm liegen.</translation>
    </message>
    <message>
        <source>Sheath flow</source>
        <translation>Hüllstrom</translation>
    </message>
    <message>
        <source>It must also be within the limit of 3.0 lpm. Only Modbus gives it live; otherwise read it off the monitor.</source>
        <translation>Er muss auch innerhalb der Grenze um 3.0 lpm liegen. Nur Modbus liefert ihn live; sonst lesen Sie ihn am Gerät ab.</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Run the span test at the monitor, and enter its result. The reference is the span setting.</source>
        <translation>Führen Sie den Spannentest am Gerät aus, und tragen Sie das Ergebnis ein. Referenz ist der eingestellte Spannenwert.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>It is longer than %1 bytes.</source>
        <translation>Sie ist länger als %1 Bytes.</translation>
    </message>
    <message>
        <source>Records that were there twice count once: %1.</source>
        <translation>Doppelte Datensätze zählen einmal: %1.</translation>
    </message>
    <message>
        <source>Read the present record</source>
        <translation>Aktuellen Datensatz lesen</translation>
    </message>
    <message>
        <source>Read model and version</source>
        <translation>Modell und Version lesen</translation>
    </message>
    <message>
        <source>Read the serial number</source>
        <translation>Seriennummer lesen</translation>
    </message>
    <message>
        <source>Read the descriptors</source>
        <translation>Deskriptoren lesen</translation>
    </message>
    <message>
        <source>Read the descriptors&apos; CRC</source>
        <translation>CRC der Deskriptoren lesen</translation>
    </message>
    <message>
        <source>Read the record header</source>
        <translation>Kopfzeile lesen</translation>
    </message>
    <message>
        <source>Read the settings report</source>
        <translation>Einstellungsbericht lesen</translation>
    </message>
    <message>
        <source>Read the data log</source>
        <translation>Datenprotokoll lesen</translation>
    </message>
    <message>
        <source>Read the latest records</source>
        <translation>Neueste Datensätze lesen</translation>
    </message>
    <message>
        <source>Read the alarm log</source>
        <translation>Alarmprotokoll lesen</translation>
    </message>
    <message>
        <source>Read a report</source>
        <translation>Bericht lesen</translation>
    </message>
    <message>
        <source>Read the help menu</source>
        <translation>Hilfemenü lesen</translation>
    </message>
    <message>
        <source>Read the binary file&apos;s layout</source>
        <translation>Aufbau der Binärdatei lesen</translation>
    </message>
    <message>
        <source>Read the binary layout&apos;s CRC</source>
        <translation>CRC des Binäraufbaus lesen</translation>
    </message>
    <message>
        <source>Start the binary download</source>
        <translation>Binären Download starten</translation>
    </message>
    <message>
        <source>Leave terminal mode</source>
        <translation>Terminalmodus verlassen</translation>
    </message>
    <message>
        <source>This moves the “new data” pointer, so the site&apos;s logger may miss records.</source>
        <translation>Das verschiebt den Zeiger für „neue Daten“; dem Logger vor Ort können Datensätze entgehen.</translation>
    </message>
    <message>
        <source>This erases a log for good.</source>
        <translation>Das löscht ein Protokoll endgültig.</translation>
    </message>
    <message>
        <source>This command is not in the manual, so its effect is not known.</source>
        <translation>Dieser Befehl steht nicht im Handbuch; seine Wirkung ist unbekannt.</translation>
    </message>
    <message>
        <source>This frame writes to the instrument, without any range check.</source>
        <translation>Dieses Telegramm schreibt ins Gerät, ohne jede Bereichsprüfung.</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Analog outputs</source>
        <translation>Analogausgänge</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>Read the new records</source>
        <translation>Neue Datensätze lesen</translation>
    </message>
    <message>
        <source>Clear the data log</source>
        <translation>Datenprotokoll löschen</translation>
    </message>
    <message>
        <source>Clear the alarm log</source>
        <translation>Alarmprotokoll löschen</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Not a known frame</source>
        <translation>Kein bekanntes Telegramm</translation>
    </message>
    <message>
        <source>Enter terminal mode</source>
        <translation>Terminalmodus starten</translation>
    </message>
    <message>
        <source>Record of %1</source>
        <translation>Datensatz vom %1</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>Alarm: %1</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>Feld %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Concentration, real time</source>
        <translation>Konzentration, Echtzeit</translation>
    </message>
    <message>
        <source>Concentration, last hour</source>
        <translation>Konzentration, letzte Stunde</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>Windrichtung</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Feuchte</translation>
    </message>
    <message>
        <source>Filter temperature</source>
        <translation>Filtertemperatur</translation>
    </message>
    <message>
        <source>Filter humidity</source>
        <translation>Filterfeuchte</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Inlet</source>
        <translation>Einlass</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Total flow</source>
        <translation>Gesamtdurchfluss</translation>
    </message>
    <message>
        <source>Pressure above the tape</source>
        <translation>Druck über dem Band</translation>
    </message>
    <message>
        <source>Pressure below the tape</source>
        <translation>Druck unter dem Band</translation>
    </message>
    <message>
        <source>Box temperature</source>
        <translation>Gehäusetemperatur</translation>
    </message>
    <message>
        <source>Beta count rate</source>
        <translation>Beta-Zählrate</translation>
    </message>
    <message>
        <source>Tape break</source>
        <translation>Bandriss</translation>
    </message>
    <message>
        <source>The tape did not move. Check for a torn or finished roll, and that the rollers grip.</source>
        <translation>Das Band hat sich nicht bewegt. Prüfen Sie, ob es gerissen oder zu Ende ist und ob die Rollen greifen.</translation>
    </message>
    <message>
        <source>Beta detector</source>
        <translation>Beta-Detektor</translation>
    </message>
    <message>
        <source>The count rate is under 500 Hz. Look for something in the beta path; otherwise the detector may have failed.</source>
        <translation>Die Zählrate liegt unter 500 Hz. Suchen Sie nach etwas im Strahlengang; sonst ist vielleicht der Detektor defekt.</translation>
    </message>
    <message>
        <source>Sensor range</source>
        <translation>Sensorbereich</translation>
    </message>
    <message>
        <source>A sensor is outside its limits. The alarm log names it; check it and its cable.</source>
        <translation>Ein Sensor liegt außerhalb seiner Grenzen. Das Alarmprotokoll nennt ihn; prüfen Sie ihn und sein Kabel.</translation>
    </message>
    <message>
        <source>Tape advance</source>
        <translation>Bandvorschub</translation>
    </message>
    <message>
        <source>The pressure drop passed the tape advance pressure. Heavy dust or a wet tape cause this.</source>
        <translation>Der Druckabfall überstieg den Vorschubdruck. Ursachen sind viel Staub oder ein nasses Band.</translation>
    </message>
    <message>
        <source>Flow failure</source>
        <translation>Durchflussfehler</translation>
    </message>
    <message>
        <source>The flow was 10 % off for a minute, or 5 % for five. Check the pump, the inlet and the tubing.</source>
        <translation>Der Durchfluss wich eine Minute um 10 % oder fünf Minuten um 5 % ab. Prüfen Sie Pumpe, Einlass und Schläuche.</translation>
    </message>
    <message>
        <source>Vane failure</source>
        <translation>Bandauflagefehler</translation>
    </message>
    <message>
        <source>The vane did not reach its position. Check it for debris and jammed tape.</source>
        <translation>Die Bandauflage hat ihre Position nicht erreicht. Prüfen Sie sie auf Schmutz und klemmendes Band.</translation>
    </message>
    <message>
        <source>Digital link down</source>
        <translation>Digitalverbindung ausgefallen</translation>
    </message>
    <message>
        <source>A digital sensor was silent for 10 s. Check its cable.</source>
        <translation>Ein digitaler Sensor schwieg 10 s lang. Prüfen Sie sein Kabel.</translation>
    </message>
    <message>
        <source>Power failure</source>
        <translation>Stromausfall</translation>
    </message>
    <message>
        <source>Check the supply and the battery. The next two hours of data are suspect.</source>
        <translation>Prüfen Sie Versorgung und Batterie. Die Daten der nächsten zwei Stunden sind fraglich.</translation>
    </message>
    <message>
        <source>Short sample</source>
        <translation>Kurze Probenahme</translation>
    </message>
    <message>
        <source>The cycle lasted under an hour, as it does after a start.</source>
        <translation>Der Zyklus dauerte weniger als eine Stunde, wie nach einem Start üblich.</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>An operator stopped it. Start it again when the work is done.</source>
        <translation>Ein Bediener hat es gestoppt. Starten Sie es nach der Arbeit wieder.</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>Status %1</translation>
    </message>
    <message>
        <source>This bit is not known for the E-BAM PLUS.</source>
        <translation>Dieses Bit ist beim E-BAM PLUS nicht bekannt.</translation>
    </message>
    <message>
        <source>Invalid value</source>
        <translation>Ungültiger Wert</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Suspect after a power failure</source>
        <translation>Fraglich nach Stromausfall</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>fraglich</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>Was zu prüfen ist</translation>
    </message>
    <message>
        <source>Off for %1, after running for %2</source>
        <translation>%1 aus, nach %2 Betrieb</translation>
    </message>
    <message>
        <source>Sensor %1 at %2</source>
        <translation>Sensor %1 bei %2</translation>
    </message>
    <message>
        <source>K-factor</source>
        <translation>K-Faktor</translation>
    </message>
    <message>
        <source>The factory&apos;s factor on every concentration. Change it only on the factory&apos;s advice.</source>
        <translation>Der Werksfaktor auf jede Konzentration. Nur auf Rat des Herstellers ändern.</translation>
    </message>
    <message>
        <source>Changing the K-factor invalidates the factory calibration.</source>
        <translation>Eine Änderung des K-Faktors macht die Werkskalibrierung ungültig.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Added to every concentration. It comes from the 72-hour zero test.</source>
        <translation>Wird zu jeder Konzentration addiert. Er stammt aus dem 72-Stunden-Nulltest.</translation>
    </message>
    <message>
        <source>The background shifts every concentration from now on.</source>
        <translation>Der Hintergrund verschiebt ab jetzt jede Konzentration.</translation>
    </message>
    <message>
        <source>Span reference</source>
        <translation>Spannenreferenz</translation>
    </message>
    <message>
        <source>The value that the span test expects of this unit&apos;s foil.</source>
        <translation>Der Wert, den der Spannentest von der Folie dieses Geräts erwartet.</translation>
    </message>
    <message>
        <source>Span tests will be judged against the new reference.</source>
        <translation>Spannentests werden an der neuen Referenz gemessen.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>The size cut that is fitted. It labels the data.</source>
        <translation>Der montierte Vorabscheider. Er kennzeichnet die Daten.</translation>
    </message>
    <message>
        <source>Air volume</source>
        <translation>Luftvolumen</translation>
    </message>
    <message>
        <source>Concentration per actual or per standard cubic metre.</source>
        <translation>Konzentration je Betriebs- oder Normkubikmeter.</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Betriebszustand</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Standard temperature</source>
        <translation>Normtemperatur</translation>
    </message>
    <message>
        <source>The temperature of a standard cubic metre.</source>
        <translation>Die Temperatur eines Normkubikmeters.</translation>
    </message>
    <message>
        <source>Real-time average</source>
        <translation>Echtzeit-Mittelung</translation>
    </message>
    <message>
        <source>The period of the real-time concentration. Longer is less noisy.</source>
        <translation>Die Mittelungszeit der Echtzeitkonzentration. Länger rauscht weniger.</translation>
    </message>
    <message>
        <source>Filter temperature setpoint</source>
        <translation>Sollwert Filtertemperatur</translation>
    </message>
    <message>
        <source>What the inlet heater holds the filter at.</source>
        <translation>Darauf hält die Einlassheizung den Filter.</translation>
    </message>
    <message>
        <source>Tape advance pressure</source>
        <translation>Vorschubdruck</translation>
    </message>
    <message>
        <source>The pressure drop at which the tape moves on early.</source>
        <translation>Der Druckabfall, bei dem das Band vorzeitig weiterläuft.</translation>
    </message>
    <message>
        <source>Tape advance period</source>
        <translation>Vorschubintervall</translation>
    </message>
    <message>
        <source>Shown as the monitor sends it, since the manual does not describe it.</source>
        <translation>Wie vom Gerät gesendet, da das Handbuch es nicht beschreibt.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Whether it is sampling, as the monitor sends it. Start and stop are actions.</source>
        <translation>Ob die Probenahme läuft, wie vom Gerät gesendet. Start und Stopp sind Aktionen.</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Probenahme</translation>
    </message>
    <message>
        <source>Location ID</source>
        <translation>Standortnummer</translation>
    </message>
    <message>
        <source>The site&apos;s number in reports.</source>
        <translation>Die Nummer des Standorts in Berichten.</translation>
    </message>
    <message>
        <source>Log period</source>
        <translation>Speicherintervall</translation>
    </message>
    <message>
        <source>The time between records in the data log.</source>
        <translation>Die Zeit zwischen den Datensätzen im Datenprotokoll.</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Whether a record carries the end or the beginning of its hour.</source>
        <translation>Ob ein Datensatz das Ende oder den Beginn seiner Stunde trägt.</translation>
    </message>
    <message>
        <source>End of the hour</source>
        <translation>Ende der Stunde</translation>
    </message>
    <message>
        <source>Beginning of the hour</source>
        <translation>Beginn der Stunde</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>The clock&apos;s offset from UTC. It knows no daylight saving.</source>
        <translation>Der Abstand der Uhr zu UTC. Sie kennt keine Sommerzeit.</translation>
    </message>
    <message>
        <source>-12:00 to +14:00, with sign and two-digit hours</source>
        <translation>-12:00 bis +14:00, mit Vorzeichen und zweistelliger Stunde</translation>
    </message>
    <message>
        <source>Clock source</source>
        <translation>Zeitquelle</translation>
    </message>
    <message>
        <source>Whether the cloud modem sets the clock.</source>
        <translation>Ob das Cloud-Modem die Uhr stellt.</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>Cloud</translation>
    </message>
    <message>
        <source>Log and clock</source>
        <translation>Protokoll und Uhr</translation>
    </message>
    <message>
        <source>The unit in live values and records. A data logger on site must be told of a change.</source>
        <translation>Die Einheit in Live-Werten und Datensätzen. Ein Datenlogger vor Ort muss von einer Änderung erfahren.</translation>
    </message>
    <message>
        <source>Concentration unit</source>
        <translation>Konzentrationseinheit</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Einheit: %1</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>The analog signal changes at once. Whatever reads it needs the new scale.</source>
        <translation>Das Analogsignal ändert sich sofort. Was es einliest, braucht die neue Skalierung.</translation>
    </message>
    <message>
        <source>Output %1 range</source>
        <translation>Bereich Ausgang %1</translation>
    </message>
    <message>
        <source>The signal at the terminals.</source>
        <translation>Das Signal an den Klemmen.</translation>
    </message>
    <message>
        <source>Concentration at the bottom</source>
        <translation>Konzentration am Bereichsanfang</translation>
    </message>
    <message>
        <source>What the lowest signal stands for.</source>
        <translation>Wofür das kleinste Signal steht.</translation>
    </message>
    <message>
        <source>Concentration range</source>
        <translation>Konzentrationsbereich</translation>
    </message>
    <message>
        <source>What the whole signal spans.</source>
        <translation>Was das ganze Signal umfasst.</translation>
    </message>
    <message>
        <source>Ethernet flow control</source>
        <translation>Ethernet-Flusssteuerung</translation>
    </message>
    <message>
        <source>The handshake towards the Ethernet module.</source>
        <translation>Der Handshake zum Ethernet-Modul.</translation>
    </message>
    <message>
        <source>Cloud modem</source>
        <translation>Cloud-Modem</translation>
    </message>
    <message>
        <source>The kind of modem that is fitted.</source>
        <translation>Die Art des eingebauten Modems.</translation>
    </message>
    <message>
        <source>AIRSIS protocol</source>
        <translation>AIRSIS-Protokoll</translation>
    </message>
    <message>
        <source>For an AIRSIS satellite link.</source>
        <translation>Für eine AIRSIS-Satellitenverbindung.</translation>
    </message>
    <message>
        <source>Unasked output</source>
        <translation>Ungefragte Ausgabe</translation>
    </message>
    <message>
        <source>Always 0: this model sends only when asked.</source>
        <translation>Immer 0: Dieses Modell sendet nur auf Anfrage.</translation>
    </message>
    <message>
        <source>Protocol revision</source>
        <translation>Protokollstand</translation>
    </message>
    <message>
        <source>The revision of the 7500 protocol in its firmware.</source>
        <translation>Der Stand des 7500-Protokolls in der Firmware.</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>For the screen and for protected commands. Unlock with the old one first.</source>
        <translation>Für den Bildschirm und geschützte Befehle. Entsperren Sie zuerst mit dem alten.</translation>
    </message>
    <message>
        <source>four digits from 1 to 9</source>
        <translation>vier Ziffern von 1 bis 9</translation>
    </message>
    <message>
        <source>The old password stops working. Fieldbench keeps no record of the new one.</source>
        <translation>Das alte Passwort gilt nicht mehr. Fieldbench bewahrt das neue nicht auf.</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Modbus-Adresse</translation>
    </message>
    <message>
        <source>Its address for Modbus masters.</source>
        <translation>Die Adresse für Modbus-Master.</translation>
    </message>
    <message>
        <source>Modbus masters lose the monitor until they use the new address.</source>
        <translation>Modbus-Master verlieren das Gerät, bis sie die neue Adresse benutzen.</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>The speed of the serial port.</source>
        <translation>Die Geschwindigkeit der seriellen Schnittstelle.</translation>
    </message>
    <message>
        <source>The monitor answers only at the new baud rate. Fieldbench follows it; a data logger or modem does not.</source>
        <translation>Das Gerät antwortet nur mit der neuen Baudrate. Fieldbench folgt; ein Datenlogger oder Modem nicht.</translation>
    </message>
    <message>
        <source>Network mode</source>
        <translation>Netzwerkmodus</translation>
    </message>
    <message>
        <source>For several 7500 devices on one line. Fieldbench does not speak it.</source>
        <translation>Für mehrere 7500-Geräte an einer Leitung. Fieldbench beherrscht ihn nicht.</translation>
    </message>
    <message>
        <source>In network mode the monitor may stop answering Fieldbench. The manual switches it off with “A NW 0”, which the console can send.</source>
        <translation>Im Netzwerkmodus antwortet das Gerät Fieldbench vielleicht nicht mehr. Laut Handbuch schaltet „A NW 0“ ihn aus; die Konsole kann das senden.</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Uhr stellen</translation>
    </message>
    <message>
        <source>Sets its clock from this computer&apos;s, in the monitor&apos;s own time zone.</source>
        <translation>Stellt die Uhr nach diesem Rechner, in der Zeitzone des Geräts.</translation>
    </message>
    <message>
        <source>Records from now on carry the new time, so the log may show a gap or an overlap.</source>
        <translation>Datensätze tragen ab jetzt die neue Zeit; das Protokoll kann eine Lücke oder Überlappung zeigen.</translation>
    </message>
    <message>
        <source>Start sampling</source>
        <translation>Probenahme starten</translation>
    </message>
    <message>
        <source>Starts the measurement cycle.</source>
        <translation>Startet den Messzyklus.</translation>
    </message>
    <message>
        <source>The pump starts and the tape moves. Keep hands clear.</source>
        <translation>Die Pumpe läuft an, und das Band bewegt sich. Hände fernhalten.</translation>
    </message>
    <message>
        <source>Stop sampling</source>
        <translation>Probenahme stoppen</translation>
    </message>
    <message>
        <source>Ends the measurement cycle.</source>
        <translation>Beendet den Messzyklus.</translation>
    </message>
    <message>
        <source>The present hour is lost, and nothing is measured until it is started again.</source>
        <translation>Die laufende Stunde geht verloren, und bis zum nächsten Start wird nichts gemessen.</translation>
    </message>
    <message>
        <source>Gives the password that protected commands need.</source>
        <translation>Übergibt das Passwort für geschützte Befehle.</translation>
    </message>
    <message>
        <source>up to four digits</source>
        <translation>bis zu vier Ziffern</translation>
    </message>
    <message>
        <source>Settings report</source>
        <translation>Einstellungsbericht</translation>
    </message>
    <message>
        <source>Reads the monitor&apos;s own report, which also has its sensor calibrations.</source>
        <translation>Liest den Bericht des Geräts, der auch die Sensorkalibrierungen enthält.</translation>
    </message>
    <message>
        <source>Firmware versions</source>
        <translation>Firmwarestände</translation>
    </message>
    <message>
        <source>Lists each processor with its part number and revision.</source>
        <translation>Listet jeden Prozessor mit Teilenummer und Stand.</translation>
    </message>
    <message>
        <source>Erases every record.</source>
        <translation>Löscht alle Datensätze.</translation>
    </message>
    <message>
        <source>Every record in the data log is erased for good.</source>
        <translation>Alle Datensätze im Datenprotokoll werden endgültig gelöscht.</translation>
    </message>
    <message>
        <source>Erases every alarm.</source>
        <translation>Löscht alle Alarme.</translation>
    </message>
    <message>
        <source>Every entry in the alarm log is erased for good.</source>
        <translation>Alle Einträge im Alarmprotokoll werden endgültig gelöscht.</translation>
    </message>
    <message>
        <source>Dust monitor</source>
        <translation>Staubmessgerät</translation>
    </message>
    <message>
        <source>Its serial port, with the site&apos;s data logger unplugged from it.</source>
        <translation>Die serielle Schnittstelle, von der der Datenlogger vor Ort abgezogen ist.</translation>
    </message>
    <message>
        <source>Modbus has more live values than the 7500 protocol, but no logs and hardly any settings.</source>
        <translation>Modbus hat mehr Live-Werte als das 7500-Protokoll, aber keine Protokolle und kaum Einstellungen.</translation>
    </message>
    <message>
        <source>The unit that the monitor is set to, which Modbus does not tell.</source>
        <translation>Die am Gerät eingestellte Einheit, die Modbus nicht mitteilt.</translation>
    </message>
    <message>
        <source>year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>second</source>
        <translation>Sekunde</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix-Zeit</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Testmuster</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Digital sensor</source>
        <translation>Digitaler Sensor</translation>
    </message>
    <message>
        <source>Dust in the air</source>
        <translation>Staub in der Luft</translation>
    </message>
    <message>
        <source>0 is a zero filter.</source>
        <translation>0 entspricht einem Nullfilter.</translation>
    </message>
    <message>
        <source>Status bits</source>
        <translation>Statusbits</translation>
    </message>
    <message>
        <source>Refill the log with records</source>
        <translation>Protokoll mit Datensätzen füllen</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of hex bytes.</source>
        <translation>„%1“ ist keine ganze Zahl von Hex-Bytes.</translation>
    </message>
    <message>
        <source>Write bytes as 01 03, 0x01,0x03 or 0103.</source>
        <translation>Schreiben Sie Bytes als 01 03, 0x01,0x03 oder 0103.</translation>
    </message>
    <message>
        <source>“%1” is not an ASCII character.</source>
        <translation>„%1“ ist kein ASCII-Zeichen.</translation>
    </message>
    <message>
        <source>Write other bytes as \xNN.</source>
        <translation>Schreiben Sie andere Bytes als \xNN.</translation>
    </message>
    <message>
        <source>“%1” is not a known escape.</source>
        <translation>„%1“ ist keine bekannte Escape-Folge.</translation>
    </message>
    <message>
        <source>Use \r, \n, \t, \e, \\ or \xNN.</source>
        <translation>Benutzen Sie \r, \n, \t, \e, \\ oder \xNN.</translation>
    </message>
    <message>
        <source>This frame has no checksum to get wrong.</source>
        <translation>Dieses Telegramm hat keine Prüfsumme, die falsch sein könnte.</translation>
    </message>
    <message>
        <source>It belongs to the user “%1” and the group “%2”. Ask an administrator for access.</source>
        <translation>Er gehört dem Benutzer „%1“ und der Gruppe „%2“. Bitten Sie einen Administrator um Zugriff.</translation>
    </message>
    <message>
        <source>It belongs to the group “%1”. Join it with “sudo usermod -aG %1 $USER”, then log in again.</source>
        <translation>Er gehört der Gruppe „%1“. Treten Sie ihr mit „sudo usermod -aG %1 $USER“ bei, und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>No reply within %1 ms</source>
        <translation>Keine Antwort innerhalb von %1 ms</translation>
    </message>
    <message>
        <source>Echo of the request</source>
        <translation>Echo der Anfrage</translation>
    </message>
    <message>
        <source>Incomplete frame or noise</source>
        <translation>Unvollständiges Telegramm oder Störung</translation>
    </message>
    <message>
        <source>Damaged frame</source>
        <translation>Beschädigtes Telegramm</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Bad: %1, expected %2</source>
        <translation>Falsch: %1, erwartet %2</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Fehlerstrom</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Frame rating</source>
        <translation>Baugröße</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Phase code</source>
        <translation>Phasencode</translation>
    </message>
    <message>
        <source>Fault log cursor</source>
        <translation>Zeiger im Störungsprotokoll</translation>
    </message>
    <message>
        <source>Power %1</source>
        <translation>Leistung %1</translation>
    </message>
    <message>
        <source>Voltage %1</source>
        <translation>Spannung %1</translation>
    </message>
    <message>
        <source>Current %1</source>
        <translation>Strom %1</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, Stufe %2</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Neutral current</source>
        <translation>Neutralleiterstrom</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>This frame can open, close or reset the breaker.</source>
        <translation>Dieses Telegramm kann den Schalter ausschalten, einschalten oder zurücksetzen.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Schaltet ein</translation>
    </message>
    <message>
        <source>Failed to close</source>
        <translation>Einschalten fehlgeschlagen</translation>
    </message>
    <message>
        <source>Reclosing</source>
        <translation>Schaltet wieder ein</translation>
    </message>
    <message>
        <source>Failed to reclose</source>
        <translation>Wiedereinschalten fehlgeschlagen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Schaltet aus</translation>
    </message>
    <message>
        <source>Failed to open</source>
        <translation>Ausschalten fehlgeschlagen</translation>
    </message>
    <message>
        <source>Locked out</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Tripping</source>
        <translation>Löst aus</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>Zustand %1</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>Keine Störung</translation>
    </message>
    <message>
        <source>Sudden rise in residual current</source>
        <translation>Sprunghafter Fehlerstrom</translation>
    </message>
    <message>
        <source>Residual current</source>
        <translation>Fehlerstrom</translation>
    </message>
    <message>
        <source>Electric shock</source>
        <translation>Körperstrom</translation>
    </message>
    <message>
        <source>Neutral lost</source>
        <translation>Neutralleiterbruch</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Überlast</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Phase loss</source>
        <translation>Phasenausfall</translation>
    </message>
    <message>
        <source>Undervoltage</source>
        <translation>Unterspannung</translation>
    </message>
    <message>
        <source>Overvoltage</source>
        <translation>Überspannung</translation>
    </message>
    <message>
        <source>Earth fault</source>
        <translation>Erdschluss</translation>
    </message>
    <message>
        <source>Supply outage</source>
        <translation>Netzausfall</translation>
    </message>
    <message>
        <source>Scheduled test trip</source>
        <translation>Geplante Prüfauslösung</translation>
    </message>
    <message>
        <source>Remote trip</source>
        <translation>Fernauslösung</translation>
    </message>
    <message>
        <source>Test button</source>
        <translation>Prüftaste</translation>
    </message>
    <message>
        <source>Lockout</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>Current transformer fault</source>
        <translation>Stromwandlerfehler</translation>
    </message>
    <message>
        <source>Opened by hand</source>
        <translation>Von Hand ausgeschaltet</translation>
    </message>
    <message>
        <source>Phase error, or settings changed</source>
        <translation>Phasenfehler oder Einstellungen geändert</translation>
    </message>
    <message>
        <source>Underload</source>
        <translation>Unterlast</translation>
    </message>
    <message>
        <source>Instantaneous trip</source>
        <translation>Unverzögerte Auslösung</translation>
    </message>
    <message>
        <source>Fault type %1</source>
        <translation>Störungsart %1</translation>
    </message>
    <message>
        <source>phase %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Breaker</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Load, of Ir1</source>
        <translation>Last, bezogen auf Ir1</translation>
    </message>
    <message>
        <source>Ir1 or a current is not known</source>
        <translation>Ir1 oder ein Strom ist unbekannt</translation>
    </message>
    <message>
        <source>The position of the contacts is uncertain. Check at the breaker.</source>
        <translation>Die Stellung der Kontakte ist unsicher. Prüfen Sie am Schalter.</translation>
    </message>
    <message>
        <source>Clear the cause, then reset the breaker.</source>
        <translation>Beheben Sie die Ursache, und setzen Sie dann den Schalter zurück.</translation>
    </message>
    <message>
        <source>The load is above Ir1.</source>
        <translation>Die Last liegt über Ir1.</translation>
    </message>
    <message>
        <source>The breaker may trip if it stays there.</source>
        <translation>Bleibt sie dort, kann der Schalter auslösen.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Ir1, long-time current</source>
        <translation>Ir1, Überlaststrom</translation>
    </message>
    <message>
        <source>The current that the breaker carries without limit. Set it for the cable.</source>
        <translation>Der Strom, den der Schalter dauernd führt. Stellen Sie ihn passend zum Kabel ein.</translation>
    </message>
    <message>
        <source>Long-time delay</source>
        <translation>Langzeitverzögerung</translation>
    </message>
    <message>
        <source>How long an overload may last. The larger the overload, the sooner it trips.</source>
        <translation>Wie lange eine Überlast dauern darf. Je größer sie ist, desto früher löst er aus.</translation>
    </message>
    <message>
        <source>Ir2, short-time current</source>
        <translation>Ir2, Kurzzeitstrom</translation>
    </message>
    <message>
        <source>From this current on it trips after the short-time delay.</source>
        <translation>Ab diesem Strom löst er nach der Kurzzeitverzögerung aus.</translation>
    </message>
    <message>
        <source>Short-time delay</source>
        <translation>Kurzzeitverzögerung</translation>
    </message>
    <message>
        <source>Gives breakers downstream time to clear a short circuit first.</source>
        <translation>Gibt nachgeordneten Schaltern Zeit, einen Kurzschluss zuerst abzuschalten.</translation>
    </message>
    <message>
        <source>Ir3, instantaneous current</source>
        <translation>Ir3, unverzögerter Strom</translation>
    </message>
    <message>
        <source>From this current on it trips at once.</source>
        <translation>Ab diesem Strom löst er sofort aus.</translation>
    </message>
    <message>
        <source>This changes when the breaker trips. Too high leaves cables and people unprotected; too low cuts the supply.</source>
        <translation>Das ändert, wann der Schalter auslöst. Zu hoch lässt Kabel und Menschen ungeschützt; zu niedrig unterbricht die Versorgung.</translation>
    </message>
    <message>
        <source>Leakage level</source>
        <translation>Fehlerstromschwelle</translation>
    </message>
    <message>
        <source>The residual current at which it trips.</source>
        <translation>Der Fehlerstrom, bei dem er auslöst.</translation>
    </message>
    <message>
        <source>This changes the protection against electric shock and fire from earth leakage.</source>
        <translation>Das ändert den Schutz gegen elektrischen Schlag und Brand durch Fehlerströme.</translation>
    </message>
    <message>
        <source>The breaker trips if the supply is outside the new voltage limit.</source>
        <translation>Der Schalter löst aus, wenn das Netz außerhalb der neuen Spannungsgrenze liegt.</translation>
    </message>
    <message>
        <source>It trips when a phase is above this voltage.</source>
        <translation>Er löst aus, wenn eine Phase über dieser Spannung liegt.</translation>
    </message>
    <message>
        <source>It trips when a phase is below this voltage.</source>
        <translation>Er löst aus, wenn eine Phase unter dieser Spannung liegt.</translation>
    </message>
    <message>
        <source>Close at power-on</source>
        <translation>Einschalten bei Netzwiederkehr</translation>
    </message>
    <message>
        <source>Tries to close by itself when the supply returns.</source>
        <translation>Versucht selbst einzuschalten, wenn das Netz wiederkehrt.</translation>
    </message>
    <message>
        <source>With this on, the breaker closes by itself when the supply returns, with nobody present.</source>
        <translation>Damit schaltet der Schalter bei Netzwiederkehr selbst ein, auch wenn niemand anwesend ist.</translation>
    </message>
    <message>
        <source>The breaker answers only with the new address or line settings. Fieldbench follows it; other masters do not.</source>
        <translation>Der Schalter antwortet nur mit der neuen Adresse oder den neuen Schnittstellenparametern. Fieldbench folgt; andere Master nicht.</translation>
    </message>
    <message>
        <source>Its Modbus address. Many masters stop at 247.</source>
        <translation>Die Modbus-Adresse. Viele Master enden bei 247.</translation>
    </message>
    <message>
        <source>Overcurrent</source>
        <translation>Überstrom</translation>
    </message>
    <message>
        <source>Below this voltage a phase counts as lost.</source>
        <translation>Unter dieser Spannung gilt eine Phase als ausgefallen.</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Power-off alert</source>
        <translation>Netzausfallmeldung</translation>
    </message>
    <message>
        <source>Raises an alert when the supply fails.</source>
        <translation>Meldet, wenn das Netz ausfällt.</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>The same for every device on the bus.</source>
        <translation>Für alle Geräte am Bus gleich.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Ungerade</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serielle Schnittstelle</translation>
    </message>
    <message>
        <source>The maker&apos;s table gives amperes for 250 A and 400 A frames only. On this %1 A frame, read the current of each step off the breaker.</source>
        <translation>Die Herstellertabelle nennt Ampere nur für die Baugrößen 250 A und 400 A. Lesen Sie bei dieser Baugröße (%1 A) den Strom jeder Stufe am Schalter ab.</translation>
    </message>
    <message>
        <source>Leakage type</source>
        <translation>Fehlerstromart</translation>
    </message>
    <message>
        <source>A fixed level, or one of four ranges in which the level tracks the standing leakage.</source>
        <translation>Eine feste Schwelle oder einer von vier Bereichen, in denen die Schwelle dem Ableitstrom folgt.</translation>
    </message>
    <message>
        <source>Fixed level</source>
        <translation>Feste Schwelle</translation>
    </message>
    <message>
        <source>Tracking, range %1</source>
        <translation>Nachführend, Bereich %1</translation>
    </message>
    <message>
        <source>This recalibrates what the breaker measures and trips on. It needs a reference source and the maker&apos;s procedure, and cannot be undone.</source>
        <translation>Das kalibriert neu, was der Schalter misst und worauf er auslöst. Es braucht eine Referenzquelle und das Verfahren des Herstellers und ist nicht umkehrbar.</translation>
    </message>
    <message>
        <source>Calibration reference</source>
        <translation>Kalibrierreferenz</translation>
    </message>
    <message>
        <source>What the reference meter reads.</source>
        <translation>Was das Referenzmessgerät anzeigt.</translation>
    </message>
    <message>
        <source>Calibration quantity</source>
        <translation>Kalibriergröße</translation>
    </message>
    <message>
        <source>What is being calibrated.</source>
        <translation>Was kalibriert wird.</translation>
    </message>
    <message>
        <source>Calibration point</source>
        <translation>Kalibrierpunkt</translation>
    </message>
    <message>
        <source>The number of the point.</source>
        <translation>Die Nummer des Punkts.</translation>
    </message>
    <message>
        <source>Open the breaker</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Opens the contacts, ahead of everything that is queued.</source>
        <translation>Öffnet die Kontakte, vor allem, was wartet.</translation>
    </message>
    <message>
        <source>Everything that this breaker feeds loses power.</source>
        <translation>Alles, was dieser Schalter speist, wird stromlos.</translation>
    </message>
    <message>
        <source>Close the breaker</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Closes the contacts.</source>
        <translation>Schließt die Kontakte.</translation>
    </message>
    <message>
        <source>Everything that this breaker feeds becomes live. Make sure that nobody is working on it.</source>
        <translation>Alles, was dieser Schalter speist, steht dann unter Spannung. Stellen Sie sicher, dass niemand daran arbeitet.</translation>
    </message>
    <message>
        <source>Reset the breaker</source>
        <translation>Schalter zurücksetzen</translation>
    </message>
    <message>
        <source>Clears a trip or a lockout.</source>
        <translation>Hebt eine Auslösung oder Sperre auf.</translation>
    </message>
    <message>
        <source>This clears the trip or lockout. The breaker may then close again by itself.</source>
        <translation>Das hebt die Auslösung oder Sperre auf. Der Schalter kann danach selbst wieder einschalten.</translation>
    </message>
    <message>
        <source>Sets its clock to this computer&apos;s local time.</source>
        <translation>Stellt die Uhr auf die Ortszeit dieses Rechners.</translation>
    </message>
    <message>
        <source>Faults from now on are stamped with the new time.</source>
        <translation>Störungen tragen ab jetzt die neue Zeit.</translation>
    </message>
    <message>
        <source>Circuit breaker</source>
        <translation>Leistungsschalter</translation>
    </message>
    <message>
        <source>RS-485, two wires and earth, with 120 Ω at the end of the bus. Older units run at 38400 baud.</source>
        <translation>RS-485, zwei Adern und Masse, mit 120 Ω am Busende. Ältere Geräte arbeiten mit 38400 Baud.</translation>
    </message>
    <message>
        <source>Register map</source>
        <translation>Registerbelegung</translation>
    </message>
    <message>
        <source>Units from 2018 on have a different map.</source>
        <translation>Geräte ab 2018 haben eine andere Belegung.</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>Ermitteln</translation>
    </message>
    <message>
        <source>Legacy</source>
        <translation>Älter</translation>
    </message>
    <message>
        <source>Assumed, as the manual gives no curve: t = delay × (%1·Ir1 / I)² ±20 %, from 1.05 to 1.30 × Ir1; Ir2 ±10 %; Ir3 ±15 %, drawn at 20 ms.</source>
        <translation>Angenommen, da das Handbuch keine Kennlinie nennt: t = Verzögerung × (%1·Ir1 / I)² ±20 %, ab 1.05 bis 1.30 × Ir1; Ir2 ±10 %; Ir3 ±15 %, bei 20 ms gezeichnet.</translation>
    </message>
    <message>
        <source>Long-time protection is off: an overload will not trip the breaker.</source>
        <translation>Der Überlastschutz ist aus: Eine Überlast löst den Schalter nicht aus.</translation>
    </message>
    <message>
        <source>Short-time protection is off.</source>
        <translation>Der Kurzzeitschutz ist aus.</translation>
    </message>
    <message>
        <source>Ir2 is at or above Ir3, so the short-time stage never acts.</source>
        <translation>Ir2 liegt bei oder über Ir3, daher wirkt die Kurzzeitstufe nie.</translation>
    </message>
    <message>
        <source>Instantaneous protection is off.</source>
        <translation>Der unverzögerte Schutz ist aus.</translation>
    </message>
    <message>
        <source>Leakage protection is off.</source>
        <translation>Der Fehlerstromschutz ist aus.</translation>
    </message>
    <message>
        <source>The instrument refused the request: %1.</source>
        <translation>Das Gerät lehnte die Anfrage ab: %1.</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>unzulässige Funktion</translation>
    </message>
    <message>
        <source>illegal address</source>
        <translation>unzulässige Adresse</translation>
    </message>
    <message>
        <source>illegal value</source>
        <translation>unzulässiger Wert</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>Gerätefehler</translation>
    </message>
    <message>
        <source>device busy</source>
        <translation>Gerät beschäftigt</translation>
    </message>
    <message>
        <source>Modbus exception %1</source>
        <translation>Modbus-Ausnahme %1</translation>
    </message>
    <message>
        <source>read coils</source>
        <translation>Coils lesen</translation>
    </message>
    <message>
        <source>read discrete inputs</source>
        <translation>Digitaleingänge lesen</translation>
    </message>
    <message>
        <source>read holding registers</source>
        <translation>Holding-Register lesen</translation>
    </message>
    <message>
        <source>read input registers</source>
        <translation>Input-Register lesen</translation>
    </message>
    <message>
        <source>write coil</source>
        <translation>Coil schreiben</translation>
    </message>
    <message>
        <source>write register</source>
        <translation>ein Register schreiben</translation>
    </message>
    <message>
        <source>write coils</source>
        <translation>Coils schreiben</translation>
    </message>
    <message>
        <source>write registers</source>
        <translation>mehrere Register schreiben</translation>
    </message>
    <message>
        <source>exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>Give address, function and data, as in 01 03 00 00 00 02.</source>
        <translation>Geben Sie Adresse, Funktion und Daten an, etwa 01 03 00 00 00 02.</translation>
    </message>
    <message>
        <source>Too short for a Modbus frame</source>
        <translation>Zu kurz für ein Modbus-Telegramm</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Funktion %1</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>Byte count</source>
        <translation>Byteanzahl</translation>
    </message>
    <message>
        <source>Write acknowledged</source>
        <translation>Schreiben quittiert</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Erstes Register</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Nicht gesendet</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Wird gesendet</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>Ergebnis unbekannt</translation>
    </message>
    <message>
        <source>Outcome unknown: it was sent once, and could not be confirmed.</source>
        <translation>Ergebnis unbekannt: Es wurde einmal gesendet und ließ sich nicht bestätigen.</translation>
    </message>
    <message>
        <source>Check the instrument before you send it again.</source>
        <translation>Prüfen Sie das Gerät, bevor Sie erneut senden.</translation>
    </message>
    <message>
        <source>The baud rate must be from 50 to 4000000.</source>
        <translation>Die Baudrate muss zwischen 50 und 4000000 liegen.</translation>
    </message>
    <message>
        <source>The time-out must be from 1 to 600000 ms, and the gap from 0 to 600000 ms.</source>
        <translation>Das Time-out muss 1 bis 600000 ms betragen, die Sendepause 0 bis 600000 ms.</translation>
    </message>
    <message>
        <source>%1 has no address.</source>
        <translation>%1 hat keine Adresse.</translation>
    </message>
    <message>
        <source>The address must be from %1 to %2.</source>
        <translation>Die Adresse muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>%1 has no option “%2”.</source>
        <translation>%1 hat keine Option „%2“.</translation>
    </message>
    <message>
        <source>%1: “%2” is not one of its choices.</source>
        <translation>%1: „%2“ steht nicht zur Wahl.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Erlaubt: %1.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 lässt sich nur lesen.</translation>
    </message>
    <message>
        <source>%1: “%2” is not valid.</source>
        <translation>%1: „%2“ ist ungültig.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1: %2 is out of range.</source>
        <translation>%1: %2 liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>%1: %2 is finer than the instrument can store.</source>
        <translation>%1: %2 ist feiner, als das Gerät speichern kann.</translation>
    </message>
    <message>
        <source>The nearest value is %1.</source>
        <translation>Der nächste Wert ist %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>what the instrument offers</source>
        <translation>was das Gerät anbietet</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>jede Zahl</translation>
    </message>
    <message>
        <source>“%1” is not known here.</source>
        <translation>„%1“ ist hier nicht bekannt.</translation>
    </message>
    <message>
        <source>Known keys include: %1.</source>
        <translation>Bekannt sind unter anderem: %1.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Ramp and hold together must last from one second to a week.</source>
        <translation>Rampe und Haltezeit müssen zusammen eine Sekunde bis eine Woche dauern.</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>power-on setpoint</source>
        <translation>Einschaltsollwert</translation>
    </message>
    <message>
        <source>full scale</source>
        <translation>Endwert</translation>
    </message>
    <message>
        <source>gas</source>
        <translation>Gas</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>firmware version</source>
        <translation>Firmwarestand</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>zero to the factory value</source>
        <translation>Nullpunkt auf Werkswert</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>LRC</source>
        <translation>LRC</translation>
    </message>
    <message>
        <source>This writes the power-on setpoint to flash, which wears, and starts that flow now.</source>
        <translation>Das schreibt den Einschaltsollwert in den Flash, der verschleißt, und startet diesen Durchfluss sofort.</translation>
    </message>
    <message>
        <source>This moves the gas valve, without any range check.</source>
        <translation>Das bewegt das Gasventil, ohne jede Bereichsprüfung.</translation>
    </message>
    <message>
        <source>This changes the flow calibration.</source>
        <translation>Das ändert die Durchflusskalibrierung.</translation>
    </message>
    <message>
        <source>Flow setpoint</source>
        <translation>Durchflusssollwert</translation>
    </message>
    <message>
        <source>The flow to deliver now. It is kept in RAM and lost at power-off.</source>
        <translation>Der jetzt gewünschte Durchfluss. Er steht im RAM und geht beim Ausschalten verloren.</translation>
    </message>
    <message>
        <source>Power-on setpoint</source>
        <translation>Einschaltsollwert</translation>
    </message>
    <message>
        <source>The flow after every power-up. It is kept in flash, which wears with each write.</source>
        <translation>Der Durchfluss nach jedem Einschalten. Er steht im Flash, der mit jedem Schreiben verschleißt.</translation>
    </message>
    <message>
        <source>Gas flows at the power-on setpoint now and after every power-up, with nobody present. The write wears the flash.</source>
        <translation>Gas fließt jetzt und nach jedem Einschalten mit dem Einschaltsollwert, auch wenn niemand anwesend ist. Das Schreiben verschleißt den Flash.</translation>
    </message>
    <message>
        <source>The factor on the measured flow, normally close to 1.</source>
        <translation>Der Faktor auf den gemessenen Durchfluss, normalerweise nahe 1.</translation>
    </message>
    <message>
        <source>The span changes the calibration, and with it the flow that is really delivered.</source>
        <translation>Die Spanne ändert die Kalibrierung und damit den tatsächlichen Durchfluss.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Endwert</translation>
    </message>
    <message>
        <source>The largest flow that it is calibrated for.</source>
        <translation>Der größte Durchfluss, für den er kalibriert ist.</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>Gas</translation>
    </message>
    <message>
        <source>The gas that it is calibrated for.</source>
        <translation>Das Gas, für das er kalibriert ist.</translation>
    </message>
    <message>
        <source>The unit of flow and setpoints.</source>
        <translation>Die Einheit von Durchfluss und Sollwerten.</translation>
    </message>
    <message>
        <source>Set at the factory</source>
        <translation>Ab Werk eingestellt</translation>
    </message>
    <message>
        <source>Stop flow</source>
        <translation>Durchfluss stoppen</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullabgleich</translation>
    </message>
    <message>
        <source>Takes the present reading as zero flow.</source>
        <translation>Nimmt den aktuellen Messwert als Nulldurchfluss.</translation>
    </message>
    <message>
        <source>Zeroing changes the calibration. The gas must be shut off, and the controller warmed up for 15 minutes.</source>
        <translation>Der Nullabgleich ändert die Kalibrierung. Das Gas muss abgesperrt und der Regler 15 Minuten warmgelaufen sein.</translation>
    </message>
    <message>
        <source>Reset zero</source>
        <translation>Nullpunkt zurücksetzen</translation>
    </message>
    <message>
        <source>Returns to the factory zero.</source>
        <translation>Kehrt zum Werksnullpunkt zurück.</translation>
    </message>
    <message>
        <source>The zero that was set on site is lost, and the flow reading shifts by it.</source>
        <translation>Der vor Ort gesetzte Nullpunkt geht verloren, und der Messwert verschiebt sich darum.</translation>
    </message>
    <message>
        <source>The flow is too low to set the span by.</source>
        <translation>Der Durchfluss ist zu klein, um die Spanne abzugleichen.</translation>
    </message>
    <message>
        <source>Use at least 20 % of full scale, and better close to 100 %.</source>
        <translation>Nehmen Sie mindestens 20 % vom Endwert, besser fast 100 %.</translation>
    </message>
    <message>
        <source>The reference differs from the reading by more than a factor of two.</source>
        <translation>Die Referenz weicht um mehr als den Faktor zwei vom Messwert ab.</translation>
    </message>
    <message>
        <source>Check its unit, its gas and its standard conditions.</source>
        <translation>Prüfen Sie Einheit, Gas und Normbedingungen der Referenz.</translation>
    </message>
    <message>
        <source>Flow controller</source>
        <translation>Durchflussregler</translation>
    </message>
    <message>
        <source>RS-232 on three wires without an address, or RS-485 with one.</source>
        <translation>RS-232 mit drei Adern ohne Adresse, oder RS-485 mit Adresse.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Request lost</source>
        <translation>Anfrage verloren</translation>
    </message>
    <message>
        <source>Reply lost</source>
        <translation>Antwort verloren</translation>
    </message>
    <message>
        <source>Reply corrupt</source>
        <translation>Antwort verfälscht</translation>
    </message>
    <message>
        <source>Reply truncated</source>
        <translation>Antwort abgeschnitten</translation>
    </message>
    <message>
        <source>Reply doubled</source>
        <translation>Antwort doppelt</translation>
    </message>
    <message>
        <source>Reply late</source>
        <translation>Antwort verspätet</translation>
    </message>
    <message>
        <source>Noise before the reply</source>
        <translation>Störung vor der Antwort</translation>
    </message>
    <message>
        <source>Another address answers</source>
        <translation>Andere Adresse antwortet</translation>
    </message>
    <message>
        <source>Endless stream</source>
        <translation>Endloser Datenstrom</translation>
    </message>
    <message>
        <source>Instrument restarts</source>
        <translation>Gerät startet neu</translation>
    </message>
    <message>
        <source>Bytes arrive one by one</source>
        <translation>Bytes kommen einzeln</translation>
    </message>
    <message>
        <source>USB bursts every 16 ms</source>
        <translation>USB-Pakete alle 16 ms</translation>
    </message>
    <message>
        <source>Adapter echoes</source>
        <translation>Adapter liefert Echo</translation>
    </message>
    <message>
        <source>“%1” needs a number from 0 to %2.</source>
        <translation>„%1“ braucht eine Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Selbsttest</translation>
    </message>
    <message>
        <source>Tests RAM, timer, analog circuit, keypad, ROM and NVRAM.</source>
        <translation>Testet RAM, Zeitgeber, Analogteil, Tastatur, ROM und NVRAM.</translation>
    </message>
    <message>
        <source>Echo test</source>
        <translation>Echotest</translation>
    </message>
    <message>
        <source>Sends patterns and counts those that do not come back intact.</source>
        <translation>Sendet Muster und zählt die, die nicht heil zurückkommen.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Keypad test</source>
        <translation>Tastaturtest</translation>
    </message>
    <message>
        <source>Makes the meter report each key that is pressed on it.</source>
        <translation>Lässt das Gerät jede an ihm gedrückte Taste melden.</translation>
    </message>
    <message>
        <source>USP &lt;645&gt; check</source>
        <translation>Prüfung nach USP &lt;645&gt;</translation>
    </message>
    <message>
        <source>Compares uncompensated conductivity with the stage 1 limit.</source>
        <translation>Vergleicht die unkompensierte Leitfähigkeit mit der Grenze der Stufe 1.</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>Taste drücken</translation>
    </message>
    <message>
        <source>Presses a key of the front panel, and shows the display.</source>
        <translation>Drückt eine Taste der Frontplatte und zeigt die Anzeige.</translation>
    </message>
    <message>
        <source>The remote keys act like the meter&apos;s own: they can change setpoints, outputs and calibration, without review or read-back.</source>
        <translation>Die Ferntasten wirken wie die des Geräts: Sie können Grenzwerte, Ausgänge und Kalibrierung ändern, ohne Prüfung und Zurücklesen.</translation>
    </message>
    <message>
        <source>Leave the menus</source>
        <translation>Menüs verlassen</translation>
    </message>
    <message>
        <source>Returns the display to the measurements.</source>
        <translation>Bringt die Anzeige zu den Messwerten zurück.</translation>
    </message>
    <message>
        <source>Display a message</source>
        <translation>Meldung anzeigen</translation>
    </message>
    <message>
        <source>Shows a text on the meter for about five seconds.</source>
        <translation>Zeigt etwa fünf Sekunden lang einen Text am Gerät.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>1 to 16 ASCII characters</source>
        <translation>1 bis 16 ASCII-Zeichen</translation>
    </message>
    <message>
        <source>Drive an analog output</source>
        <translation>Analogausgang vorgeben</translation>
    </message>
    <message>
        <source>Holds an output at a test current.</source>
        <translation>Hält einen Ausgang auf einem Prüfstrom.</translation>
    </message>
    <message>
        <source>This drives the plant&apos;s 4–20 mA signal: whatever it controls or alarms will react. Put the loop in manual first. To return to measuring, reset the measurements; if the output stays put, switch the meter off and on.</source>
        <translation>Das steuert das 4–20-mA-Signal der Anlage: Was daran regelt oder alarmiert, reagiert. Stellen Sie den Kreis zuerst auf Hand. Um wieder zu messen, setzen Sie die Messungen zurück; bleibt der Ausgang stehen, schalten Sie das Gerät aus und ein.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Start automatic output</source>
        <translation>Automatische Ausgabe starten</translation>
    </message>
    <message>
        <source>Makes the meter send its measurements every second.</source>
        <translation>Lässt das Gerät jede Sekunde seine Messwerte senden.</translation>
    </message>
    <message>
        <source>Stop automatic output</source>
        <translation>Automatische Ausgabe stoppen</translation>
    </message>
    <message>
        <source>Makes the meter send only when asked.</source>
        <translation>Lässt das Gerät nur auf Anfrage senden.</translation>
    </message>
    <message>
        <source>Reset the measurements</source>
        <translation>Messungen zurücksetzen</translation>
    </message>
    <message>
        <source>Clears the averaging buffers.</source>
        <translation>Leert die Mittelwertspeicher.</translation>
    </message>
    <message>
        <source>Readings, outputs and relays may jump while the averages fill again.</source>
        <translation>Messwerte, Ausgänge und Relais können springen, bis die Mittelwerte wieder gefüllt sind.</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Returns every setting to its default.</source>
        <translation>Setzt jede Einstellung auf ihren Standardwert.</translation>
    </message>
    <message>
        <source>Every setting is lost: cell constants, setpoints, relays, outputs, password and line settings. Save a profile first.</source>
        <translation>Alle Einstellungen gehen verloren: Zellkonstanten, Grenzwerte, Relais, Ausgänge, Passwort und Schnittstellenparameter. Speichern Sie zuerst ein Profil.</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s eight characters.</source>
        <translation>%1 passt nicht in die acht Zeichen des Geräts.</translation>
    </message>
    <message>
        <source>Allowed: 0, or a size from 1e-11 to below 1e12.</source>
        <translation>Erlaubt: 0 oder ein Betrag von 1e-11 bis unter 1e12.</translation>
    </message>
    <message>
        <source>invalid command or parameter</source>
        <translation>ungültiger Befehl oder Parameter</translation>
    </message>
    <message>
        <source>overrun: too many characters or commands</source>
        <translation>Überlauf: zu viele Zeichen oder Befehle</translation>
    </message>
    <message>
        <source>parity error</source>
        <translation>Paritätsfehler</translation>
    </message>
    <message>
        <source>framing error, most likely from noise</source>
        <translation>Rahmenfehler, wohl durch Störungen</translation>
    </message>
    <message>
        <source>The meter reports error %1: %2.</source>
        <translation>Das Gerät meldet Fehler %1: %2.</translation>
    </message>
    <message>
        <source>not in the manual</source>
        <translation>nicht im Handbuch</translation>
    </message>
    <message>
        <source>timer</source>
        <translation>Zeitgeber</translation>
    </message>
    <message>
        <source>analog circuit</source>
        <translation>Analogteil</translation>
    </message>
    <message>
        <source>keypad</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>unknown test %1</source>
        <translation>unbekannter Test %1</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>A parameter that is not in the manual</source>
        <translation>Ein Parameter, der nicht im Handbuch steht</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Read the measurements</source>
        <translation>Messwerte lesen</translation>
    </message>
    <message>
        <source>Model %1, version %2</source>
        <translation>Modell %1, Version %2</translation>
    </message>
    <message>
        <source>Display: “%1”</source>
        <translation>Anzeige: „%1“</translation>
    </message>
    <message>
        <source>The meter has restarted.</source>
        <translation>Das Gerät hat neu gestartet.</translation>
    </message>
    <message>
        <source>Self-test failed: %1.</source>
        <translation>Selbsttest nicht bestanden: %1.</translation>
    </message>
    <message>
        <source>Press %1</source>
        <translation>%1 drücken</translation>
    </message>
    <message>
        <source>%1 was pressed</source>
        <translation>%1 wurde gedrückt</translation>
    </message>
    <message>
        <source>Show “%1”</source>
        <translation>„%1“ anzeigen</translation>
    </message>
    <message>
        <source>Drive output %1 to %2 mA</source>
        <translation>Ausgang %1 auf %2 mA steuern</translation>
    </message>
    <message>
        <source>This can reset the meter to its factory settings, calibration included.</source>
        <translation>Das kann das Gerät samt Kalibrierung auf Werkseinstellungen zurücksetzen.</translation>
    </message>
    <message>
        <source>This completes whatever half-sent command the meter holds, which could be a factory reset.</source>
        <translation>Das schließt einen halb gesendeten Befehl im Gerät ab, der ein Werksreset sein könnte.</translation>
    </message>
    <message>
        <source>The 4–20 mA signal to the plant changes at once.</source>
        <translation>Das 4–20-mA-Signal zur Anlage ändert sich sofort.</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>Spezifischer Widerstand</translation>
    </message>
    <message>
        <source>Conductivity, compensated</source>
        <translation>Leitfähigkeit, kompensiert</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>Temperatur in °C</translation>
    </message>
    <message>
        <source>Temperature in °F</source>
        <translation>Temperatur in °F</translation>
    </message>
    <message>
        <source>Total dissolved solids</source>
        <translation>Gelöste Feststoffe (TDS)</translation>
    </message>
    <message>
        <source>Percent rejection</source>
        <translation>Rückhalt in Prozent</translation>
    </message>
    <message>
        <source>Conductivity in S/m</source>
        <translation>Leitfähigkeit in S/m</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Conductivity, uncompensated</source>
        <translation>Leitfähigkeit, unkompensiert</translation>
    </message>
    <message>
        <source>Resistance of the RTD</source>
        <translation>Widerstand des Temperaturfühlers</translation>
    </message>
    <message>
        <source>Percent saturation</source>
        <translation>Sättigung in Prozent</translation>
    </message>
    <message>
        <source>Auto-ranging</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Micro</source>
        <translation>Mikro</translation>
    </message>
    <message>
        <source>Milli</source>
        <translation>Milli</translation>
    </message>
    <message>
        <source>No multiplier</source>
        <translation>Kein Vorsatz</translation>
    </message>
    <message>
        <source>Kilo</source>
        <translation>Kilo</translation>
    </message>
    <message>
        <source>Mega</source>
        <translation>Mega</translation>
    </message>
    <message>
        <source>%1: mode</source>
        <translation>%1: Messart</translation>
    </message>
    <message>
        <source>What this measurement shows.</source>
        <translation>Was diese Messung anzeigt.</translation>
    </message>
    <message>
        <source>Setpoints, relays and analog outputs on this measurement will act on a different quantity.</source>
        <translation>Grenzwerte, Relais und Analogausgänge dieser Messung wirken dann auf eine andere Größe.</translation>
    </message>
    <message>
        <source>%1: range</source>
        <translation>%1: Bereich</translation>
    </message>
    <message>
        <source>The multiplier on the meter&apos;s display.</source>
        <translation>Der Einheitenvorsatz in der Anzeige des Geräts.</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Setpoint %1 signal</source>
        <translation>Grenzwert %1: Signal</translation>
    </message>
    <message>
        <source>The measurement that it watches.</source>
        <translation>Die überwachte Messung.</translation>
    </message>
    <message>
        <source>Setpoint %1 type</source>
        <translation>Grenzwert %1: Art</translation>
    </message>
    <message>
        <source>Whether it acts above the value, below it, or by the USP limit.</source>
        <translation>Ob er über dem Wert, darunter oder nach der USP-Grenze anspricht.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Setpoint %1 value</source>
        <translation>Grenzwert %1: Wert</translation>
    </message>
    <message>
        <source>The level at which it acts, in the unit of its signal.</source>
        <translation>Die Schwelle, bei der er anspricht, in der Einheit seines Signals.</translation>
    </message>
    <message>
        <source>Setpoint %1 relay</source>
        <translation>Grenzwert %1: Relais</translation>
    </message>
    <message>
        <source>The relay that it switches.</source>
        <translation>Das Relais, das er schaltet.</translation>
    </message>
    <message>
        <source>Setpoint %1 acts on error</source>
        <translation>Grenzwert %1: bei Fehler aktiv</translation>
    </message>
    <message>
        <source>Whether it acts while the cell is faulty or over range.</source>
        <translation>Ob er anspricht, solange die Zelle gestört oder außerhalb des Bereichs ist.</translation>
    </message>
    <message>
        <source>Setpoint %1</source>
        <translation>Grenzwert %1</translation>
    </message>
    <message>
        <source>Relay %1 delay</source>
        <translation>Relais %1: Verzögerung</translation>
    </message>
    <message>
        <source>How long a setpoint must be exceeded before the relay switches.</source>
        <translation>Wie lange ein Grenzwert verletzt sein muss, bis das Relais schaltet.</translation>
    </message>
    <message>
        <source>Relay %1 hysteresis</source>
        <translation>Relais %1: Hysterese</translation>
    </message>
    <message>
        <source>How far the value must come back before the relay lets go.</source>
        <translation>Wie weit der Wert zurückgehen muss, bis das Relais abfällt.</translation>
    </message>
    <message>
        <source>Relay %1 action</source>
        <translation>Relais %1: Wirkung</translation>
    </message>
    <message>
        <source>An inverted relay is energised until its setpoint acts.</source>
        <translation>Ein invertiertes Relais ist angezogen, bis sein Grenzwert anspricht.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>The relay switches at once, and with it whatever it controls.</source>
        <translation>Das Relais schaltet sofort, und mit ihm alles, was es steuert.</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Output %1 signal</source>
        <translation>Ausgang %1: Signal</translation>
    </message>
    <message>
        <source>The measurement that it carries.</source>
        <translation>Die ausgegebene Messung.</translation>
    </message>
    <message>
        <source>Output %1 at 4 mA</source>
        <translation>Ausgang %1 bei 4 mA</translation>
    </message>
    <message>
        <source>The value at the bottom of the scale.</source>
        <translation>Der Wert am Skalenanfang.</translation>
    </message>
    <message>
        <source>Output %1 at 20 mA</source>
        <translation>Ausgang %1 bei 20 mA</translation>
    </message>
    <message>
        <source>The value at the top of the scale.</source>
        <translation>Der Wert am Skalenende.</translation>
    </message>
    <message>
        <source>Output %1 on error</source>
        <translation>Ausgang %1 bei Fehler</translation>
    </message>
    <message>
        <source>Where it goes while the cell is faulty or over range.</source>
        <translation>Wohin er geht, solange die Zelle gestört oder außerhalb des Bereichs ist.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Channel %1 compensation</source>
        <translation>Kanal %1: Kompensation</translation>
    </message>
    <message>
        <source>How conductivity is referred to 25 °C.</source>
        <translation>Wie die Leitfähigkeit auf 25 °C bezogen wird.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Cation</source>
        <translation>Kation</translation>
    </message>
    <message>
        <source>Alcohol</source>
        <translation>Alkohol</translation>
    </message>
    <message>
        <source>Channel %1 linear coefficient</source>
        <translation>Kanal %1: linearer Koeffizient</translation>
    </message>
    <message>
        <source>Used with linear compensation only.</source>
        <translation>Gilt nur bei linearer Kompensation.</translation>
    </message>
    <message>
        <source>Channel %1 temperature source</source>
        <translation>Kanal %1: Temperaturquelle</translation>
    </message>
    <message>
        <source>The cell&apos;s sensor, or the manual value.</source>
        <translation>Der Fühler der Zelle oder der manuelle Wert.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Channel %1 manual temperature</source>
        <translation>Kanal %1: manuelle Temperatur</translation>
    </message>
    <message>
        <source>Used while the source is manual.</source>
        <translation>Gilt, solange die Quelle manuell ist.</translation>
    </message>
    <message>
        <source>Channel %1 averaging</source>
        <translation>Kanal %1: Mittelung</translation>
    </message>
    <message>
        <source>More averaging is steadier and slower.</source>
        <translation>Mehr Mittelung ist ruhiger und träger.</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spezial</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Netzfrequenz</translation>
    </message>
    <message>
        <source>Match the supply, to reject its hum.</source>
        <translation>Passend zum Netz wählen, um dessen Brummen zu unterdrücken.</translation>
    </message>
    <message>
        <source>Compensation and filtering</source>
        <translation>Kompensation und Filter</translation>
    </message>
    <message>
        <source>Channel %1 cell</source>
        <translation>Zelle Kanal %1</translation>
    </message>
    <message>
        <source>Channel %1 temperature</source>
        <translation>Temperatur Kanal %1</translation>
    </message>
    <message>
        <source>From the sensor&apos;s label or certificate.</source>
        <translation>Vom Etikett oder Zertifikat des Sensors.</translation>
    </message>
    <message>
        <source>Cell constants are the calibration. Every reading, setpoint and output of that channel shifts with them.</source>
        <translation>Zellkonstanten sind die Kalibrierung. Jeder Messwert, Grenzwert und Ausgang dieses Kanals verschiebt sich mit ihnen.</translation>
    </message>
    <message>
        <source>%1 multiplier</source>
        <translation>%1: Faktor</translation>
    </message>
    <message>
        <source>%1 adder</source>
        <translation>%1: Offset</translation>
    </message>
    <message>
        <source>Cell constants</source>
        <translation>Zellkonstanten</translation>
    </message>
    <message>
        <source>Displayed measurements</source>
        <translation>Angezeigte Messungen</translation>
    </message>
    <message>
        <source>The pair on the meter&apos;s display.</source>
        <translation>Das Paar in der Anzeige des Geräts.</translation>
    </message>
    <message>
        <source>Both primaries</source>
        <translation>Beide Hauptmessungen</translation>
    </message>
    <message>
        <source>Both secondaries</source>
        <translation>Beide Nebenmessungen</translation>
    </message>
    <message>
        <source>Channel A</source>
        <translation>Kanal A</translation>
    </message>
    <message>
        <source>Channel B</source>
        <translation>Kanal B</translation>
    </message>
    <message>
        <source>Scroll the display</source>
        <translation>Anzeige durchlaufen</translation>
    </message>
    <message>
        <source>Shows the pairs in turn.</source>
        <translation>Zeigt die Paare abwechselnd.</translation>
    </message>
    <message>
        <source>Measurements per line</source>
        <translation>Messungen je Zeile</translation>
    </message>
    <message>
        <source>How many share the display.</source>
        <translation>Wie viele sich die Anzeige teilen.</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Switches on the locks below.</source>
        <translation>Schaltet die folgenden Sperren ein.</translation>
    </message>
    <message>
        <source>Locked keys need the password at the meter.</source>
        <translation>Gesperrte Tasten brauchen am Gerät das Passwort.</translation>
    </message>
    <message>
        <source>the display keys</source>
        <translation>Anzeigetasten</translation>
    </message>
    <message>
        <source>Lock %1</source>
        <translation>%1 sperren</translation>
    </message>
    <message>
        <source>Takes effect while lockout is on.</source>
        <translation>Wirkt, solange die Sperre eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Opens locked keys at the meter.</source>
        <translation>Gibt gesperrte Tasten am Gerät frei.</translation>
    </message>
    <message>
        <source>five digits</source>
        <translation>fünf Ziffern</translation>
    </message>
    <message>
        <source>Automatic output</source>
        <translation>Automatische Ausgabe</translation>
    </message>
    <message>
        <source>Sends the measurements unasked.</source>
        <translation>Sendet die Messwerte ungefragt.</translation>
    </message>
    <message>
        <source>Output interval</source>
        <translation>Ausgabeintervall</translation>
    </message>
    <message>
        <source>The time between automatic outputs.</source>
        <translation>Die Zeit zwischen automatischen Ausgaben.</translation>
    </message>
    <message>
        <source>The meter restarts its measurements and answers only with the new line settings. Fieldbench follows it; other equipment does not.</source>
        <translation>Das Gerät startet seine Messungen neu und antwortet nur mit den neuen Schnittstellenparametern. Fieldbench folgt; andere Geräte nicht.</translation>
    </message>
    <message>
        <source>Even parity is the only check on most of the meter&apos;s replies.</source>
        <translation>Gerade Parität ist bei den meisten Antworten des Geräts die einzige Prüfung.</translation>
    </message>
    <message>
        <source>A primary</source>
        <translation>A Hauptwert</translation>
    </message>
    <message>
        <source>A secondary</source>
        <translation>A Nebenwert</translation>
    </message>
    <message>
        <source>B primary</source>
        <translation>B Hauptwert</translation>
    </message>
    <message>
        <source>B secondary</source>
        <translation>B Nebenwert</translation>
    </message>
    <message>
        <source>Water analyser</source>
        <translation>Wasseranalysator</translation>
    </message>
    <message>
        <source>RS-232 or RS-422 at terminal block TB4. An isolator keeps ground loops out of the measurement.</source>
        <translation>RS-232 oder RS-422 an der Klemmleiste TB4. Ein Trenner hält Erdschleifen von der Messung fern.</translation>
    </message>
    <message>
        <source>Data checksum</source>
        <translation>Datenprüfsumme</translation>
    </message>
    <message>
        <source>The rule that data lines must fit. Ignore it only for a meter that fits neither.</source>
        <translation>Die Regel, der Datenzeilen genügen müssen. Nur ignorieren, wenn keine von beiden passt.</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Ignore (unsafe)</source>
        <translation>Ignorieren (unsicher)</translation>
    </message>
    <message>
        <source>Setpoint %1, high</source>
        <translation>Grenzwert %1, oben</translation>
    </message>
    <message>
        <source>Setpoint %1, low</source>
        <translation>Grenzwert %1, unten</translation>
    </message>
    <message>
        <source>XMODEM block %1</source>
        <translation>XMODEM-Block %1</translation>
    </message>
    <message>
        <source>XMODEM: end of file</source>
        <translation>XMODEM: Dateiende</translation>
    </message>
    <message>
        <source>XMODEM: block accepted</source>
        <translation>XMODEM: Block angenommen</translation>
    </message>
    <message>
        <source>XMODEM: send the block</source>
        <translation>XMODEM: Block senden</translation>
    </message>
    <message>
        <source>XMODEM: cancel</source>
        <translation>XMODEM: Abbruch</translation>
    </message>
    <message>
        <source>XMODEM: start with CRC</source>
        <translation>XMODEM: Start mit CRC</translation>
    </message>
    <message>
        <source>The instrument cancelled the transfer.</source>
        <translation>Das Gerät hat die Übertragung abgebrochen.</translation>
    </message>
    <message>
        <source>A block of the transfer went missing.</source>
        <translation>Ein Block der Übertragung ging verloren.</translation>
    </message>
    <message>
        <source>The transfer is larger than %1 MiB.</source>
        <translation>Die Übertragung ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>%1 kB received</source>
        <translation>%1 kB empfangen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Daily means</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>Das Protokoll ist unvollständig.</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>Zum Lesen „Herunterladen“ drücken.</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>Nothing has happened since it was connected.</source>
        <translation>Seit dem Verbinden ist nichts geschehen.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Long-time</source>
        <translation>Überlast</translation>
    </message>
    <message>
        <source>Short-time</source>
        <translation>Kurzzeit</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>Unverzögert</translation>
    </message>
    <message>
        <source>Current (A)</source>
        <translation>Strom (A)</translation>
    </message>
    <message>
        <source>Trip time (s)</source>
        <translation>Auslösezeit (s)</translation>
    </message>
    <message>
        <source>Logged faults</source>
        <translation>Protokollierte Störungen</translation>
    </message>
    <message>
        <source>Now %1 A</source>
        <translation>Jetzt %1 A</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Hinterlassen</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>Trip curve</source>
        <translation>Auslösekennlinie</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Say which with --date-order dmy or --date-order mdy.</source>
        <translation>Geben Sie es mit --date-order dmy oder --date-order mdy an.</translation>
    </message>
    <message>
        <source>These are the frames of %1. --port chooses among: %2.</source>
        <translation>Dies sind die Telegramme von %1. --port wählt aus: %2.</translation>
    </message>
    <message>
        <source>The zero test over an E-BAM data file</source>
        <translation>Der Nulltest über eine E-BAM-Datendatei</translation>
    </message>
    <message>
        <source>The report of a job</source>
        <translation>Der Bericht eines Einsatzes</translation>
    </message>
    <message>
        <source>No serial ports were found.</source>
        <translation>Keine seriellen Anschlüsse gefunden.</translation>
    </message>
    <message>
        <source>The reply has a bad checksum.</source>
        <translation>Die Antwort hat eine falsche Prüfsumme.</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>Prüfen Sie Baudrate und Parität, dann das Kabel.</translation>
    </message>
    <message>
        <source>List the serial ports</source>
        <translation>Die seriellen Anschlüsse auflisten</translation>
    </message>
    <message>
        <source>Test the line, and say what is wrong with it</source>
        <translation>Die Leitung testen und ihre Mängel nennen</translation>
    </message>
    <message>
        <source>Add framing and checksum; needs only --instrument</source>
        <translation>Rahmen und Prüfsumme ergänzen; braucht nur --instrument</translation>
    </message>
    <message>
        <source>Complete a frame, send it and decode the reply</source>
        <translation>Ein Telegramm ergänzen, senden und die Antwort dekodieren</translation>
    </message>
    <message>
        <source>Configures and diagnoses serial instruments. Commands:</source>
        <translation>Konfiguriert und prüft serielle Geräte. Befehle:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 the instrument or the line failed, 2 wrong usage (nothing was written), 3 differences found.</source>
        <translation>Exit-Status: 0 erledigt, 1 Geräte- oder Leitungsfehler, 2 falscher Aufruf (nichts geschrieben), 3 Unterschiede gefunden.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>Confirm a guarded write or command.</source>
        <translation>Geschütztes Schreiben oder einen geschützten Befehl bestätigen.</translation>
    </message>
    <message>
        <source>Allow settings that are for service staff.</source>
        <translation>Einstellungen für Servicepersonal erlauben.</translation>
    </message>
    <message>
        <source>Record into this job file.</source>
        <translation>In diese Einsatzdatei aufzeichnen.</translation>
    </message>
    <message>
        <source>Write the frames to this file.</source>
        <translation>Die Telegramme in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas.</source>
        <translation>CSV mit Semikolon und Dezimalkomma.</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>Es wurde kein Befehl angegeben.</translation>
    </message>
    <message>
        <source>“%1” is not a command.</source>
        <translation>„%1“ ist kein Befehl.</translation>
    </message>
    <message>
        <source>The commands are: %1.</source>
        <translation>Die Befehle sind: %1.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>Siehe --help.</translation>
    </message>
    <message>
        <source>The record of this run is incomplete.</source>
        <translation>Die Aufzeichnung dieses Laufs ist unvollständig.</translation>
    </message>
    <message>
        <source>Model, serial number and firmware</source>
        <translation>Modell, Seriennummer und Firmware</translation>
    </message>
    <message>
        <source>One reading</source>
        <translation>Ein Messwertsatz</translation>
    </message>
    <message>
        <source>Readings as they come, as CSV</source>
        <translation>Messwerte fortlaufend, als CSV</translation>
    </message>
    <message>
        <source>Download a log as CSV</source>
        <translation>Ein Protokoll als CSV herunterladen</translation>
    </message>
    <message>
        <source>read only</source>
        <translation>nur lesbar</translation>
    </message>
    <message>
        <source>belongs to one unit</source>
        <translation>exemplarbezogen</translation>
    </message>
    <message>
        <source>%1 belongs to one unit, and was left alone. --include %1 applies it.</source>
        <translation>%1 ist exemplarbezogen und blieb unverändert. --include %1 wendet es an.</translation>
    </message>
    <message>
        <source>Only “profile diff” takes two files.</source>
        <translation>Nur „profile diff“ nimmt zwei Dateien.</translation>
    </message>
    <message>
        <source>The keys of the settings, and what each allows</source>
        <translation>Die Schlüssel der Einstellungen und was jede erlaubt</translation>
    </message>
    <message>
        <source>Read settings</source>
        <translation>Einstellungen lesen</translation>
    </message>
    <message>
        <source>Validate, write and read back</source>
        <translation>Prüfen, schreiben und zurücklesen</translation>
    </message>
    <message>
        <source>Carry out an action, or list them</source>
        <translation>Eine Aktion ausführen, oder alle auflisten</translation>
    </message>
    <message>
        <source>Configures and diagnoses serial instruments.</source>
        <translation>Konfiguriert und prüft serielle Geräte.</translation>
    </message>
    <message>
        <source>Start with the simulated instruments.</source>
        <translation>Mit den simulierten Geräten starten.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number from %3 to %4.</source>
        <translation>%1: „%2“ ist keine ganze Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>The type of instrument is missing.</source>
        <translation>Der Gerätetyp fehlt.</translation>
    </message>
    <message>
        <source>Give --instrument with one of: %1.</source>
        <translation>Geben Sie --instrument mit einem dieser Werte an: %1.</translation>
    </message>
    <message>
        <source>The parity must be none, even or odd.</source>
        <translation>Die Parität muss none, even oder odd sein.</translation>
    </message>
    <message>
        <source>The stop bits must be 1, 1.5 or 2.</source>
        <translation>Die Stoppbits müssen 1, 1.5 oder 2 sein.</translation>
    </message>
    <message>
        <source>Decimal, or hex with 0x.</source>
        <translation>Dezimal, oder hexadezimal mit 0x.</translation>
    </message>
    <message>
        <source>How long to wait for a reply.</source>
        <translation>Wie lange auf eine Antwort gewartet wird.</translation>
    </message>
    <message>
        <source>The pause before a request.</source>
        <translation>Die Pause vor einer Anfrage.</translation>
    </message>
    <message>
        <source>Block every write.</source>
        <translation>Jedes Schreiben sperren.</translation>
    </message>
    <message>
        <source>A frame needs a time, a direction and its bytes.</source>
        <translation>Ein Telegramm braucht Zeit, Richtung und seine Bytes.</translation>
    </message>
    <message>
        <source>This is not a capture: it does not start with “fieldbench-capture”.</source>
        <translation>Das ist kein Mitschnitt: Er beginnt nicht mit „fieldbench-capture“.</translation>
    </message>
    <message>
        <source>The capture does not say what was connected.</source>
        <translation>Der Mitschnitt nennt nicht, was verbunden war.</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Order or ticket</source>
        <translation>Auftrag oder Ticket</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The job has no frames of that port.</source>
        <translation>Der Einsatz hat keine Telegramme dieses Anschlusses.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Vorhanden: %1.</translation>
    </message>
    <message>
        <source>That is the job file itself.</source>
        <translation>Das ist die Einsatzdatei selbst.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The lowest and the highest value of each minute.</source>
        <translation>Der kleinste und der größte Wert jeder Minute.</translation>
    </message>
    <message>
        <source>It has more than 1000 settings.</source>
        <translation>Es hat mehr als 1000 Einstellungen.</translation>
    </message>
    <message>
        <source>“%1” must be a number or a name in quotes.</source>
        <translation>„%1“ muss eine Zahl oder ein Name in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>“%1” is there twice.</source>
        <translation>„%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>Das ist kein gültiges JSON (%1).</translation>
    </message>
    <message>
        <source>This is not a Fieldbench profile.</source>
        <translation>Das ist kein Fieldbench-Profil.</translation>
    </message>
    <message>
        <source>The profile has no settings.</source>
        <translation>Das Profil hat keine Einstellungen.</translation>
    </message>
    <message>
        <source>The profile is for the type “%1”, not “%2”.</source>
        <translation>Das Profil gilt für den Typ „%1“, nicht „%2“.</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>Inbetriebnahmeprotokoll</translation>
    </message>
    <message>
        <source>SIMULATED: this report holds data from simulated instruments. It is no record of real equipment.</source>
        <translation>SIMULIERT: Dieser Bericht enthält Daten simulierter Geräte. Er ist kein Nachweis für echte Geräte.</translation>
    </message>
    <message>
        <source>Visit started</source>
        <translation>Beginn des Einsatzes</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Geänderte Einstellungen</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>Bestandene Prüfungen</translation>
    </message>
    <message>
        <source>Engineer: name, date, signature</source>
        <translation>Techniker: Name, Datum, Unterschrift</translation>
    </message>
    <message>
        <source>Customer: name, date, signature</source>
        <translation>Kunde: Name, Datum, Unterschrift</translation>
    </message>
    <message>
        <source>%1 records, from %2 to %3.</source>
        <translation>%1 Datensätze, von %2 bis %3.</translation>
    </message>
    <message>
        <source>SIMULATED: this is not a real instrument.</source>
        <translation>SIMULIERT: Dies ist kein echtes Gerät.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Changes and commands</source>
        <translation>Änderungen und Befehle</translation>
    </message>
    <message>
        <source>Readings during the visit</source>
        <translation>Messwerte während des Einsatzes</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULIERT</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>These are the last %1 of %2 entries. The job file has them all.</source>
        <translation>Dies sind die letzten %1 von %2 Einträgen. Die Einsatzdatei hat alle.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, not text.</source>
        <translation>Das ist eine Arbeitsmappe oder ein Archiv, kein Text.</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>Speichern Sie es als CSV.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MiB.</source>
        <translation>Sie ist größer als die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>Check the folder and the free space.</source>
        <translation>Prüfen Sie den Ordner und den freien Platz.</translation>
    </message>
    <message>
        <source>It has format version %1, and this Fieldbench knows up to %2.</source>
        <translation>Sie hat Formatversion %1, und dieses Fieldbench kennt höchstens %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Fieldbench.</source>
        <translation>Öffnen Sie sie mit einem neueren Fieldbench.</translation>
    </message>
    <message>
        <source>Cannot listen on TCP port %1: %2.</source>
        <translation>TCP-Port %1 lässt sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>Answer as a capture or a job file recorded it.</source>
        <translation>So antworten, wie ein Mitschnitt oder Einsatz es aufgezeichnet hat.</translation>
    </message>
    <message>
        <source>Make this link to a new pseudo-terminal.</source>
        <translation>Diesen Link auf ein neues Pseudoterminal anlegen.</translation>
    </message>
    <message>
        <source>Listen on this loopback port; 0 picks a free one.</source>
        <translation>An diesem Loopback-Port warten; 0 wählt einen freien.</translation>
    </message>
    <message>
        <source>Line faults, as KIND[=RATE],… with all=RATE, seed=N and late-ms=N. Kinds: %1.</source>
        <translation>Leitungsfehler, als KIND[=RATE],… mit all=RATE, seed=N und late-ms=N. Arten: %1.</translation>
    </message>
    <message>
        <source>Set a control, such as load=300.</source>
        <translation>Eine Stellgröße setzen, etwa load=300.</translation>
    </message>
    <message>
        <source>List the controls, and exit.</source>
        <translation>Die Stellgrößen auflisten und beenden.</translation>
    </message>
    <message>
        <source>On a pseudo-terminal, garble a client that has another baud rate.</source>
        <translation>Am Pseudoterminal einem Client mit anderer Baudrate Zeichensalat liefern.</translation>
    </message>
    <message>
        <source>%1 has no simulator.</source>
        <translation>%1 hat keinen Simulator.</translation>
    </message>
    <message>
        <source>Simulated instrument ready on %1 at %2.</source>
        <translation>Simuliertes Gerät bereit an %1 mit %2.</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal at %1: %2.</source>
        <translation>Unter %1 lässt sich kein Pseudoterminal anlegen: %2.</translation>
    </message>
    <message>
        <source>Windows has no pseudo-terminals.</source>
        <translation>Windows hat keine Pseudoterminals.</translation>
    </message>
    <message>
        <source>Use --tcp or --port.</source>
        <translation>Benutzen Sie --tcp oder --port.</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 ist nicht verbunden.</translation>
    </message>
    <message>
        <source>The instrument says that it is a “%1”, not an E-BAM PLUS.</source>
        <translation>Das Gerät meldet sich als „%1“, nicht als E-BAM PLUS.</translation>
    </message>
    <message>
        <source>Setpoint %1 no longer switches its relay, so that alarm or control stops.</source>
        <translation>Grenzwert %1 schaltet sein Relais nicht mehr; dieser Alarm oder diese Regelung entfällt.</translation>
    </message>
    <message>
        <source>Setpoint %1 is off while it is changed, so that no state between switches its relay.</source>
        <translation>Grenzwert %1 ist während der Änderung aus, damit kein Zwischenzustand sein Relais schaltet.</translation>
    </message>
    <message>
        <source>%1 changes by a factor of a thousand or more. Check the unit.</source>
        <translation>%1 ändert sich um den Faktor tausend oder mehr. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The reading of that channel shifts, and its relays and outputs with it.</source>
        <translation>Der Messwert dieses Kanals verschiebt sich, und mit ihm seine Relais und Ausgänge.</translation>
    </message>
    <message>
        <source>(as the meter stores it)</source>
        <translation>(wie im Gerät gespeichert)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Detection is not recorded in a job. --capture keeps its frames.</source>
        <translation>Die Erkennung wird nicht im Einsatz aufgezeichnet. --capture bewahrt ihre Telegramme.</translation>
    </message>
    <message>
        <source>Left out of the profile, since such a value cannot be written: %1.</source>
        <translation>Nicht ins Profil übernommen, da ein solcher Wert nicht geschrieben werden kann: %1.</translation>
    </message>
    <message>
        <source>Cause not recorded</source>
        <translation>Ursache nicht erfasst</translation>
    </message>
    <message>
        <source>%1 to the instrument&apos;s limit</source>
        <translation>%1 bis zur Grenze des Geräts</translation>
    </message>
    <message>
        <source>%1 keeps its number, so %2 becomes %3. Set it too.</source>
        <translation>%1 behält seinen Zahlenwert: Aus %2 wird %3. Stellen Sie ihn ebenfalls ein.</translation>
    </message>
    <message>
        <source>%1 keeps its number. Check it for the new signal.</source>
        <translation>%1 behält seinen Zahlenwert. Prüfen Sie ihn für das neue Signal.</translation>
    </message>
    <message>
        <source>--%1 works only with: %2.</source>
        <translation>--%1 gilt nur für: %2.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>This reading is impossible.</source>
        <translation>Dieser Messwert ist unmöglich.</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>Es gibt keine Referenz.</translation>
    </message>
    <message>
        <source>The flow is too far from %1.</source>
        <translation>Der Durchfluss ist zu weit von %1 entfernt.</translation>
    </message>
    <message>
        <source>Background during the test</source>
        <translation>Hintergrund während des Tests</translation>
    </message>
    <message>
        <source>Daily means.</source>
        <translation>Tagesmittel.</translation>
    </message>
    <message>
        <source>Records carry the beginning of their hour.</source>
        <translation>Die Datensätze tragen den Beginn ihrer Stunde.</translation>
    </message>
    <message>
        <source>The background in force, in mg/m³.</source>
        <translation>Der geltende Hintergrund, in mg/m³.</translation>
    </message>
    <message>
        <source>These bytes are not exactly one read, so their effect is not known.</source>
        <translation>Diese Bytes sind nicht genau eine Leseanfrage, daher ist ihre Wirkung unbekannt.</translation>
    </message>
    <message>
        <source>Every instrument on %1</source>
        <translation>Jedes Gerät an %1</translation>
    </message>
    <message>
        <source>Address %1 on %2, not %3</source>
        <translation>Adresse %1 an %2, nicht %3</translation>
    </message>
    <message>
        <source>%1: “%2” can mean %3 or %4.</source>
        <translation>%1: „%2“ kann %3 oder %4 bedeuten.</translation>
    </message>
    <message>
        <source>Write it without the comma.</source>
        <translation>Schreiben Sie es ohne Komma.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Kein Urteil</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Not stopped.</source>
        <translation>Nicht gestoppt.</translation>
    </message>
    <message>
        <source>Nothing was sent: nothing that can be stopped is connected and writable.</source>
        <translation>Nichts wurde gesendet: Kein Gerät, das sich stoppen lässt, ist verbunden und beschreibbar.</translation>
    </message>
    <message>
        <source>Stopped and verified: %1 instruments.</source>
        <translation>Gestoppt und bestätigt: %1 Geräte.</translation>
    </message>
    <message>
        <source>It needs a setpoint, a ramp time and a hold time.</source>
        <translation>Sie braucht einen Sollwert, eine Rampenzeit und eine Haltezeit.</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>A programme has 1 to %1 rows.</source>
        <translation>Ein Programm hat 1 bis %1 Zeilen.</translation>
    </message>
    <message>
        <source>Sets the setpoint to zero, ahead of everything that is queued, and checks that the flow stops.</source>
        <translation>Setzt den Sollwert vor allem Wartenden auf null und prüft, ob der Durchfluss aufhört.</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>mehr als %1</translation>
    </message>
    <message>
        <source>%1 cannot be right.</source>
        <translation>%1 kann nicht stimmen.</translation>
    </message>
    <message>
        <source>The output would have the same value at 4 mA and at 20 mA, so it could carry no measurement.</source>
        <translation>Der Ausgang hätte bei 4 mA und bei 20 mA denselben Wert und könnte keinen Messwert übertragen.</translation>
    </message>
    <message>
        <source>Nothing is colder than absolute zero.</source>
        <translation>Nichts ist kälter als der absolute Nullpunkt.</translation>
    </message>
    <message>
        <source>A multiplier at or below 0 makes every reading meaningless.</source>
        <translation>Ein Multiplikator von 0 oder darunter macht jeden Messwert sinnlos.</translation>
    </message>
    <message>
        <source>%1 is %2, so the readings mean nothing.</source>
        <translation>%1 ist %2, daher sind die Messwerte ohne Bedeutung.</translation>
    </message>
    <message>
        <source>%1 µS/cm is less than pure water has.</source>
        <translation>%1 µS/cm ist weniger, als reines Wasser hat.</translation>
    </message>
    <message>
        <source>%1 USP &lt;645&gt; limit</source>
        <translation>%1 USP &lt;645&gt; Grenze</translation>
    </message>
    <message>
        <source>No temperature from 0 to 100 °C</source>
        <translation>Keine Temperatur von 0 bis 100 °C</translation>
    </message>
    <message>
        <source>%1 USP &lt;645&gt; margin</source>
        <translation>%1 USP &lt;645&gt; Reserve</translation>
    </message>
    <message>
        <source>Channel %1 has an impossible reading.</source>
        <translation>Kanal %1 hat einen unmöglichen Messwert.</translation>
    </message>
    <message>
        <source>Go to stage 2</source>
        <translation>Weiter mit Stufe 2</translation>
    </message>
    <message>
        <source>Channel %1 is above the USP &lt;645&gt; stage 1 limit.</source>
        <translation>Kanal %1 liegt über der Grenze der Stufe 1 nach USP &lt;645&gt;.</translation>
    </message>
    <message>
        <source>This is not a failure: go on to stage 2.</source>
        <translation>Das ist kein Durchfallen: Fahren Sie mit Stufe 2 fort.</translation>
    </message>
    <message>
        <source>USP &lt;645&gt; stage 1</source>
        <translation>USP &lt;645&gt; Stufe 1</translation>
    </message>
    <message>
        <source>Channel %1 has an impossible reading, so there is no verdict.</source>
        <translation>Kanal %1 hat einen unmöglichen Messwert, daher gibt es kein Urteil.</translation>
    </message>
    <message>
        <source>Check the cell constants, and that the cell is immersed.</source>
        <translation>Prüfen Sie die Zellkonstanten und ob die Zelle eingetaucht ist.</translation>
    </message>
    <message>
        <source>Channel %1 has no conductivity, or no temperature from 0 to 100 °C, so there is no verdict.</source>
        <translation>Kanal %1 hat keine Leitfähigkeit oder keine Temperatur von 0 bis 100 °C, daher gibt es keine Bewertung.</translation>
    </message>
    <message>
        <source>Check the cell, its cable and that it is immersed.</source>
        <translation>Prüfen Sie die Zelle, ihr Kabel und ob sie eingetaucht ist.</translation>
    </message>
    <message>
        <source>Channel %1: %2 µS/cm meets the limit of %3 µS/cm.</source>
        <translation>Kanal %1: %2 µS/cm hält die Grenze von %3 µS/cm ein.</translation>
    </message>
    <message>
        <source>Channel %1: %2 µS/cm is above the limit of %3 µS/cm. Go on to stage 2.</source>
        <translation>Kanal %1: %2 µS/cm liegt über der Grenze von %3 µS/cm. Fahren Sie mit Stufe 2 fort.</translation>
    </message>
    <message>
        <source>No channel measures uncompensated conductivity together with temperature.</source>
        <translation>Kein Kanal misst unkompensierte Leitfähigkeit zusammen mit der Temperatur.</translation>
    </message>
    <message>
        <source>Set the measurement modes first.</source>
        <translation>Stellen Sie zuerst die Messarten ein.</translation>
    </message>
    <message>
        <source>From this time on.</source>
        <translation>Ab dieser Zeit.</translation>
    </message>
    <message>
        <source>Up to this time.</source>
        <translation>Bis zu dieser Zeit.</translation>
    </message>
    <message>
        <source>TEXT is hex.</source>
        <translation>TEXT ist hexadezimal.</translation>
    </message>
    <message>
        <source>Add nothing.</source>
        <translation>Nichts hinzufügen.</translation>
    </message>
    <message>
        <source>Add a wrong checksum.</source>
        <translation>Eine falsche Prüfsumme anfügen.</translation>
    </message>
    <message>
        <source>This file is not a PDF, so it was not replaced.</source>
        <translation>Diese Datei ist kein PDF und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>Of a job, the frames of this port.</source>
        <translation>Bei einem Einsatz die Telegramme dieses Anschlusses.</translation>
    </message>
    <message>
        <source>Try these addresses for --instrument.</source>
        <translation>Diese Adressen für --instrument versuchen.</translation>
    </message>
    <message>
        <source>One of the above. COMMAND --help lists its options.</source>
        <translation>Einer der obigen. COMMAND --help nennt seine Optionen.</translation>
    </message>
    <message>
        <source>This file is not a profile, so it was not replaced.</source>
        <translation>Diese Datei ist kein Profil und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>%1 is unticked in the profile, and was left alone. --include %1 applies it.</source>
        <translation>%1 ist im Profil nicht angehakt und blieb unverändert. --include %1 wendet es an.</translation>
    </message>
    <message>
        <source>apply: also these settings, which are unticked or belong to one unit; or all.</source>
        <translation>apply: auch diese Einstellungen, die nicht angehakt sind oder zu einem Gerät gehören; oder all.</translation>
    </message>
    <message>
        <source>Stop after this many rows.</source>
        <translation>Nach so vielen Zeilen aufhören.</translation>
    </message>
    <message>
        <source>The time between readings; 0 is as fast as the line allows.</source>
        <translation>Die Zeit zwischen Messwerten; 0 ist so schnell, wie die Leitung erlaubt.</translation>
    </message>
    <message>
        <source>The last N hours.</source>
        <translation>Die letzten N Stunden.</translation>
    </message>
    <message>
        <source>Use the log&apos;s binary form, where it has one.</source>
        <translation>Die Binärform des Protokolls verwenden, wenn es eine hat.</translation>
    </message>
    <message>
        <source>The profile is missing.</source>
        <translation>Das Profil fehlt.</translation>
    </message>
    <message>
        <source>Give it as profile=FILE.</source>
        <translation>Geben Sie es als profile=DATEI an.</translation>
    </message>
    <message>
        <source>Apply the profile</source>
        <translation>Profil anwenden</translation>
    </message>
    <message>
        <source>Checks every instrument, then writes the profile&apos;s differences to each.</source>
        <translation>Prüft jedes Gerät und schreibt dann in jedes die Abweichungen vom Profil.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>a file</source>
        <translation>eine Datei</translation>
    </message>
    <message>
        <source>Addresses on the port</source>
        <translation>Adressen am Anschluss</translation>
    </message>
    <message>
        <source>such as 1-4,7</source>
        <translation>etwa 1-4,7</translation>
    </message>
    <message>
        <source>Unticked settings to apply too</source>
        <translation>Nicht angehakte Einstellungen, die auch gelten sollen</translation>
    </message>
    <message>
        <source>keys with commas between, or all</source>
        <translation>Schlüssel mit Kommas dazwischen, oder all</translation>
    </message>
    <message>
        <source>Write to the others if one is not ready</source>
        <translation>In die übrigen schreiben, wenn eines nicht bereit ist</translation>
    </message>
    <message>
        <source>Run a test or another procedure, or list them</source>
        <translation>Einen Test oder anderen Ablauf ausführen, oder sie auflisten</translation>
    </message>
    <message>
        <source>A job, a profile, a capture or a data file.</source>
        <translation>Ein Einsatz, ein Profil, ein Mitschnitt oder eine Datendatei.</translation>
    </message>
    <message>
        <source>Log frames and decisions on standard error.</source>
        <translation>Telegramme und Entscheidungen auf der Standardfehlerausgabe protokollieren.</translation>
    </message>
    <message>
        <source>“unticked” must be a list of keys.</source>
        <translation>„unticked“ muss eine Liste von Schlüsseln sein.</translation>
    </message>
    <message>
        <source>This is a job file, so it was not replaced.</source>
        <translation>Dies ist eine Einsatzdatei; sie wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The background in force is taken to be %1 mg/m³; --background sets it.</source>
        <translation>Als geltender Hintergrund wird %1 mg/m³ angenommen; --background legt ihn fest.</translation>
    </message>
    <message>
        <source>The monitor gives no valid reading in this unit.</source>
        <translation>Der Monitor liefert keinen gültigen Messwert in dieser Einheit.</translation>
    </message>
    <message>
        <source>The mean is too far from zero for any background to correct. Was the zero filter on?</source>
        <translation>Der Mittelwert liegt so weit von null, dass kein Hintergrund ihn ausgleicht. War der Nullfilter aufgesetzt?</translation>
    </message>
    <message>
        <source>The breaker reports open, but measures a current.</source>
        <translation>Der Schalter meldet offen, misst aber einen Strom.</translation>
    </message>
    <message>
        <source>Treat the circuit as live, and check at the breaker.</source>
        <translation>Behandeln Sie den Stromkreis als spannungsführend, und prüfen Sie am Schalter.</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>Vorzeitig beendet</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Stop it by hand.</source>
        <translation>Stoppen Sie es von Hand.</translation>
    </message>
    <message>
        <source>Another master is talking on this line: %1 of its requests were heard.</source>
        <translation>Ein anderer Master sendet auf dieser Leitung: %1 seiner Anfragen waren zu hören.</translation>
    </message>
    <message>
        <source>The line works, but the device refuses every request.</source>
        <translation>Die Leitung funktioniert, aber das Gerät lehnt jede Anfrage ab.</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>Prüfen Sie Adresse und Gerätetyp.</translation>
    </message>
    <message>
        <source>A gateway answers, but it gets no reply from the instrument.</source>
        <translation>Ein Gateway antwortet, erhält aber keine Antwort vom Gerät.</translation>
    </message>
    <message>
        <source>Check the address, and the gateway&apos;s serial side.</source>
        <translation>Prüfen Sie die Adresse und die serielle Seite des Gateways.</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Höre mit</translation>
    </message>
    <message>
        <source>The adapter echoes what is sent, which Fieldbench allows for.</source>
        <translation>Der Adapter gibt das Gesendete als Echo zurück, was Fieldbench berücksichtigt.</translation>
    </message>
    <message>
        <source>Ignore it only for a monitor whose replies never fit. Bypass also sends commands without one.</source>
        <translation>Nur bei einem Monitor ignorieren, dessen Antworten nie passen. „Umgehen“ sendet auch Befehle ohne Prüfsumme.</translation>
    </message>
    <message>
        <source>Bypass (unsafe)</source>
        <translation>Umgehen (unsicher)</translation>
    </message>
    <message>
        <source>This breaker does not give its frame rating, so read the current of each step off it.</source>
        <translation>Dieser Schalter nennt seine Baugröße nicht; lesen Sie den Strom jeder Stufe an ihm ab.</translation>
    </message>
    <message>
        <source>accepted, still working</source>
        <translation>angenommen, noch in Arbeit</translation>
    </message>
    <message>
        <source>negative acknowledge</source>
        <translation>negative Quittung</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>Speicherparitätsfehler</translation>
    </message>
    <message>
        <source>gateway path unavailable</source>
        <translation>Gateway-Pfad nicht verfügbar</translation>
    </message>
    <message>
        <source>gateway target failed to respond</source>
        <translation>Ziel des Gateways antwortet nicht</translation>
    </message>
    <message>
        <source>The instrument reports %1.</source>
        <translation>Das Gerät meldet %1.</translation>
    </message>
    <message>
        <source>It has not carried the request out. Try again.</source>
        <translation>Es hat die Anfrage nicht ausgeführt. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The gateway got no reply from the instrument: %1.</source>
        <translation>Das Gateway hat keine Antwort vom Gerät erhalten: %1.</translation>
    </message>
    <message>
        <source>This unit does not give it</source>
        <translation>Dieses Gerät liefert den Wert nicht</translation>
    </message>
    <message>
        <source>This unit does not give its full scale, so no flow can be checked against that.</source>
        <translation>Dieses Gerät nennt seinen Endwert nicht, daher lässt sich kein Durchfluss daran prüfen.</translation>
    </message>
    <message>
        <source>Gets no reply</source>
        <translation>Bleibt ohne Antwort</translation>
    </message>
    <message>
        <source>Is refused</source>
        <translation>Wird abgelehnt</translation>
    </message>
    <message>
        <source>Is answered in words</source>
        <translation>Wird mit Worten beantwortet</translation>
    </message>
    <message>
        <source>Is answered in another form</source>
        <translation>Wird in anderer Form beantwortet</translation>
    </message>
    <message>
        <source>Is answered after the time-out</source>
        <translation>Wird nach Ablauf der Wartezeit beantwortet</translation>
    </message>
    <message>
        <source>This simulator has no quirk “%1”.</source>
        <translation>Dieser Simulator hat keine Eigenart „%1“.</translation>
    </message>
    <message>
        <source>--quirks lists them.</source>
        <translation>--quirks listet sie auf.</translation>
    </message>
    <message>
        <source>The result and the frames are in %1.</source>
        <translation>Das Ergebnis und die Telegramme stehen in %1.</translation>
    </message>
    <message>
        <source>Left out of the profile, since this unit does not give them: %1.</source>
        <translation>Nicht im Profil, da dieses Gerät sie nicht liefert: %1.</translation>
    </message>
    <message>
        <source>Depart from the manual in these ways.</source>
        <translation>Auf diese Arten vom Handbuch abweichen.</translation>
    </message>
    <message>
        <source>List the quirks, and exit.</source>
        <translation>Die Eigenarten auflisten und beenden.</translation>
    </message>
    <message>
        <source>The line works, but the instrument gives no readings.</source>
        <translation>Die Leitung funktioniert, aber das Gerät liefert keine Messwerte.</translation>
    </message>
    <message>
        <source>Run first contact, which lists what it lacks.</source>
        <translation>Führen Sie den Erstkontakt aus; er listet auf, was fehlt.</translation>
    </message>
    <message>
        <source>The line is healthy: %1 requests were answered. The other %2 were for things that the unit refuses or lacks.</source>
        <translation>Die Leitung ist in Ordnung: %1 Anfragen wurden beantwortet. Die übrigen %2 galten Dingen, die das Gerät ablehnt oder nicht hat.</translation>
    </message>
    <message>
        <source>The instrument answers, but %1 replies came after the time-out.</source>
        <translation>Das Gerät antwortet, aber %1 Antworten kamen nach Ablauf des Zeitlimits.</translation>
    </message>
    <message>
        <source>Lengthen the time-out.</source>
        <translation>Verlängern Sie das Time-out.</translation>
    </message>
    <message>
        <source>A gateway got no reply from the instrument to %1 of %2 requests.</source>
        <translation>Ein Gateway erhielt auf %1 von %2 Anfragen keine Antwort vom Gerät.</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s time-out, and its serial side.</source>
        <translation>Prüfen Sie das Time-out des Gateways und seine serielle Seite.</translation>
    </message>
    <message>
        <source>it does not say which</source>
        <translation>es sagt nicht, welcher</translation>
    </message>
    <message>
        <source>The unit gave no settings, so no profile was saved.</source>
        <translation>Das Gerät hat keine Einstellungen geliefert, daher wurde kein Profil gespeichert.</translation>
    </message>
    <message>
        <source>Not applied, since this unit does not give them, or not what they may be: %1.</source>
        <translation>Nicht angewendet, da dieses Gerät sie oder ihre zulässigen Werte nicht liefert: %1.</translation>
    </message>
    <message>
        <source>The instrument answers, but every reading fails its checksum.</source>
        <translation>Das Gerät antwortet, aber bei jedem Messwert stimmt die Prüfsumme nicht.</translation>
    </message>
    <message>
        <source>It may use another rule than its manual&apos;s: see the connection&apos;s checksum. Otherwise check the cable.</source>
        <translation>Es verwendet womöglich eine andere Regel als sein Handbuch: Siehe die Prüfsumme der Verbindung. Andernfalls prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The breaker may rescale Ir2 and Ir3 along with Ir1, and then trip sooner or later for a moment. Those that are named here are put right afterwards, and the others read again.</source>
        <translation>Der Schalter skaliert Ir2 und Ir3 womöglich mit Ir1 und löst dann kurz früher oder später aus. Die hier genannten werden danach berichtigt, die übrigen erneut gelesen.</translation>
    </message>
    <message>
        <source>The breaker does not give the list of its steps.</source>
        <translation>Der Schalter liefert die Liste seiner Stufen nicht.</translation>
    </message>
    <message>
        <source>Channel %1 has no verdict, since these settings could not be read: %2.</source>
        <translation>Kanal %1 hat kein Ergebnis, da sich diese Einstellungen nicht lesen ließen: %2.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>%1 (%2) at %3</source>
        <translation>%1 (%2) bei %3</translation>
    </message>
    <message>
        <source>Count rate %1 Hz</source>
        <translation>Zählrate %1 Hz</translation>
    </message>
    <message>
        <source>Pressure drop %1 mmHg</source>
        <translation>Druckabfall %1 mmHg</translation>
    </message>
    <message>
        <source>Total flow %1 lpm, sheath flow %2 lpm</source>
        <translation>Gesamtdurchfluss %1 lpm, Hüllstrom %2 lpm</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Stellung: %1</translation>
    </message>
    <message>
        <source>Alarms whose time cannot be read: %1.</source>
        <translation>Alarme, deren Zeit sich nicht lesen lässt: %1.</translation>
    </message>
    <message>
        <source>The excluded period ends before it begins.</source>
        <translation>Der ausgeschlossene Zeitraum endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>An excluded period needs a reason.</source>
        <translation>Ein ausgeschlossener Zeitraum braucht einen Grund.</translation>
    </message>
    <message>
        <source>“%1” is not a period with a reason.</source>
        <translation>„%1“ ist kein Zeitraum mit einem Grund.</translation>
    </message>
    <message>
        <source>Write it as 2026-03-01T10:00/2026-03-01T14:00/Inlet cleaned.</source>
        <translation>Schreiben Sie ihn als 2026-03-01T10:00/2026-03-01T14:00/Einlass gereinigt.</translation>
    </message>
    <message>
        <source>the two hours after a power failure</source>
        <translation>die zwei Stunden nach einem Stromausfall</translation>
    </message>
    <message>
        <source>No status is left out.</source>
        <translation>Kein Status wird ausgelassen.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Daily means are truncated to 0.1 µg/m³.</source>
        <translation>Tagesmittel werden auf 0,1 µg/m³ abgeschnitten.</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>Erster Datensatz</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>Letzter Datensatz</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Say which it is in the rule, or with --conc-unit.</source>
        <translation>Geben Sie sie in der Regel oder mit --conc-unit an.</translation>
    </message>
    <message>
        <source>%1 %2 h</source>
        <translation>%1 %2 h</translation>
    </message>
    <message>
        <source>Counted with a status: %1.</source>
        <translation>Mit einem Status gezählt: %1.</translation>
    </message>
    <message>
        <source>Lost: %1.</source>
        <translation>Verloren: %1.</translation>
    </message>
    <message>
        <source>%1 % complete: %2 of %3 hours count.</source>
        <translation>Zu %1 % vollständig: %2 von %3 Stunden zählen.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>Verlorene Stunden</translation>
    </message>
    <message>
        <source>Counts: %1</source>
        <translation>Zählt: %1</translation>
    </message>
    <message>
        <source>Excluded by hand</source>
        <translation>Von Hand ausgeschlossen</translation>
    </message>
    <message>
        <source>Flagged by the instrument</source>
        <translation>Vom Gerät gekennzeichnet</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Status unbekannt</translation>
    </message>
    <message>
        <source>Two different records</source>
        <translation>Zwei verschiedene Datensätze</translation>
    </message>
    <message>
        <source>No record</source>
        <translation>Kein Datensatz</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Worked out from %1.</source>
        <translation>Berechnet aus %1.</translation>
    </message>
    <message>
        <source>Excluded from %1 to %2: %3.</source>
        <translation>Ausgeschlossen von %1 bis %2: %3.</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Detection limit</source>
        <translation>Nachweisgrenze</translation>
    </message>
    <message>
        <source>New background</source>
        <translation>Neuer Hintergrund</translation>
    </message>
    <message>
        <source>Data log</source>
        <translation>Datenprotokoll</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>The offset from UTC changes. All times are given in UTC%1.</source>
        <translation>Der Abstand zu UTC wechselt. Alle Zeiten sind in UTC%1 angegeben.</translation>
    </message>
    <message>
        <source>Times are in UTC, and so are the days of daily means.</source>
        <translation>Die Zeiten sind in UTC, ebenso die Tage der Tagesmittel.</translation>
    </message>
    <message>
        <source>%1 names no serial number, and is taken to be of %2.</source>
        <translation>%1 nennt keine Seriennummer und wird %2 zugerechnet.</translation>
    </message>
    <message>
        <source>The files are of more than %1 monitors.</source>
        <translation>Die Dateien stammen von mehr als %1 Messgeräten.</translation>
    </message>
    <message>
        <source>The file has records of several monitors, one after the other: %1. They are read as one log.</source>
        <translation>Die Datei enthält Datensätze mehrerer Messgeräte nacheinander: %1. Sie werden als ein Protokoll gelesen.</translation>
    </message>
    <message>
        <source>This is not from an E-BAM PLUS, so its status stays a number. An hour with any status or flag does not count.</source>
        <translation>Dies stammt nicht von einem E-BAM PLUS, daher bleibt der Status eine Zahl. Eine Stunde mit irgendeinem Status oder Kennzeichen zählt nicht.</translation>
    </message>
    <message>
        <source>There is no monitor “%1” in these files.</source>
        <translation>In diesen Dateien gibt es kein Messgerät „%1“.</translation>
    </message>
    <message>
        <source>They have: %1.</source>
        <translation>Sie enthalten: %1.</translation>
    </message>
    <message>
        <source>%1 has no data records.</source>
        <translation>%1 enthält keine Datensätze.</translation>
    </message>
    <message>
        <source>%1 has no alarm report.</source>
        <translation>%1 enthält keinen Alarmbericht.</translation>
    </message>
    <message>
        <source>%1 has no settings report.</source>
        <translation>%1 enthält keinen Einstellungsbericht.</translation>
    </message>
    <message>
        <source>--epa applies to daily means, so it needs --daily.</source>
        <translation>--epa gilt für Tagesmittel und braucht daher --daily.</translation>
    </message>
    <message>
        <source>The statuses whose hours do not count, in place of the usual ones.</source>
        <translation>Die Status, deren Stunden nicht zählen, anstelle der üblichen.</translation>
    </message>
    <message>
        <source>Leave these records out, for this reason. It may be repeated.</source>
        <translation>Diese Datensätze aus diesem Grund auslassen. Kann wiederholt werden.</translation>
    </message>
    <message>
        <source>ug/m3 or mg/m3, for a file that names no unit.</source>
        <translation>ug/m3 oder mg/m3, für eine Datei ohne Einheit.</translation>
    </message>
    <message>
        <source>An E-BAM&apos;s data, alarm or settings files as clean CSV</source>
        <translation>Daten-, Alarm- oder Einstellungsdateien eines E-BAM als sauberes CSV</translation>
    </message>
    <message>
        <source>Truncate daily means to 0.1, as the US EPA does.</source>
        <translation>Tagesmittel auf 0,1 abschneiden, wie die US-EPA.</translation>
    </message>
    <message>
        <source>The periods that do not count, with their causes.</source>
        <translation>Die Zeiträume, die nicht zählen, mit ihren Ursachen.</translation>
    </message>
    <message>
        <source>The alarms, of files that have records too.</source>
        <translation>Die Alarme, wenn die Dateien auch Datensätze enthalten.</translation>
    </message>
    <message>
        <source>The settings report, of files that have logs too.</source>
        <translation>Der Einstellungsbericht, wenn die Dateien auch Protokolle enthalten.</translation>
    </message>
    <message>
        <source>Stamps that are there twice with different values: %1, the first at %2. Two monitors may share them, or the clock was set back. Both records are kept, and an hour with two concentrations does not count.</source>
        <translation>Zeitstempel, die zweimal mit verschiedenen Werten vorkommen: %1, der erste um %2. Zwei Messgeräte können sie teilen, oder die Uhr wurde zurückgestellt. Beide Datensätze bleiben erhalten; eine Stunde mit zwei Konzentrationen zählt nicht.</translation>
    </message>
    <message>
        <source>The unit of the concentrations changes. All are given in that of the first report.</source>
        <translation>Die Einheit der Konzentrationen wechselt. Alle sind in der des ersten Berichts angegeben.</translation>
    </message>
    <message>
        <source>%1 (%2 entries, from %3 to %4)</source>
        <translation>%1 (%2 Einträge, von %3 bis %4)</translation>
    </message>
    <message>
        <source>The clock was set back, to before %1. All that was logged after that is here, whatever its stamp.</source>
        <translation>Die Uhr wurde zurückgestellt, auf vor %1. Alles danach Aufgezeichnete ist enthalten, gleich mit welchem Zeitstempel.</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>Alarmprotokoll</translation>
    </message>
    <message>
        <source>Passed over (%1)</source>
        <translation>Übergangen (%1)</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>The records are of %1 monitors, which may share their stamps: %2.</source>
        <translation>Die Datensätze stammen von %1 Messgeräten, die dieselben Zeitstempel haben können: %2.</translation>
    </message>
    <message>
        <source>Choose one, as with --serial &quot;%1&quot;.</source>
        <translation>Wählen Sie eines, etwa mit --serial &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Which one to read, of files from several.</source>
        <translation>Welches gelesen wird, bei Dateien von mehreren.</translation>
    </message>
    <message>
        <source>This is a settings report, which can be compared but not applied.</source>
        <translation>Dies ist ein Einstellungsbericht; er lässt sich vergleichen, aber nicht anwenden.</translation>
    </message>
    <message>
        <source>Settings as a file; diff also takes two files, and a unit&apos;s own report</source>
        <translation>Einstellungen als Datei; diff nimmt auch zwei Dateien und den eigenen Bericht eines Geräts</translation>
    </message>
    <message>
        <source>This folder has no CSV or text files.</source>
        <translation>Dieser Ordner enthält keine CSV- oder Textdateien.</translation>
    </message>
    <message>
        <source>These are more than %1 files.</source>
        <translation>Das sind mehr als %1 Dateien.</translation>
    </message>
    <message>
        <source>Together, the files are larger than the limit of %1 MiB.</source>
        <translation>Zusammen sind die Dateien größer als die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>This type of instrument writes no files.</source>
        <translation>Dieser Gerätetyp schreibt keine Dateien.</translation>
    </message>
    <message>
        <source>This is neither a profile nor the settings report of one unit.</source>
        <translation>Dies ist weder ein Profil noch der Einstellungsbericht eines einzelnen Geräts.</translation>
    </message>
    <message>
        <source>No column is called Status, so faulty hours cannot be told from good ones.</source>
        <translation>Keine Spalte heißt Status, daher lassen sich gestörte Stunden nicht von guten unterscheiden.</translation>
    </message>
    <message>
        <source>There are two columns of hourly concentrations. Means are of the first.</source>
        <translation>Es gibt zwei Spalten mit Stundenkonzentrationen. Die Mittelwerte gelten für die erste.</translation>
    </message>
    <message>
        <source>No record has its stamp within “%1”, so that excludes nothing.</source>
        <translation>Kein Datensatz hat seinen Zeitstempel in „%1“, daher wird dadurch nichts ausgeschlossen.</translation>
    </message>
    <message>
        <source>None: read from %1</source>
        <translation>Keine: gelesen aus %1</translation>
    </message>
    <message>
        <source>The clock was once set back, to before %1. If that was after the time that you asked for, only the whole log has all entries.</source>
        <translation>Die Uhr wurde einmal zurückgestellt, auf vor %1. Falls das nach der gewünschten Zeit geschah, enthält nur das ganze Protokoll alle Einträge.</translation>
    </message>
    <message>
        <source>The header must say ConcHR(ug/m3) or ConcHR(mg/m3).</source>
        <translation>In der Kopfzeile muss ConcHR(ug/m3) oder ConcHR(mg/m3) stehen.</translation>
    </message>
    <message>
        <source>Give either --%1 or --%2.</source>
        <translation>Geben Sie entweder --%1 oder --%2 an.</translation>
    </message>
    <message>
        <source>The job&apos;s rule truncates daily means; --round ends that.</source>
        <translation>Die Regel des Einsatzes schneidet Tagesmittel ab; --round beendet das.</translation>
    </message>
    <message>
        <source>Round them, although the job&apos;s rule truncates.</source>
        <translation>Rundet sie, obwohl die Regel des Einsatzes abschneidet.</translation>
    </message>
    <message>
        <source>Records carry the end of their hour, whatever the job or the settings report says.</source>
        <translation>Datensätze tragen das Ende ihrer Stunde, gleich was Einsatz oder Einstellungsbericht sagen.</translation>
    </message>
    <message>
        <source>Add the logs to the job</source>
        <translation>Protokolle zum Einsatz hinzufügen</translation>
    </message>
    <message>
        <source>The logs are in the job, and its report shows them.</source>
        <translation>Die Protokolle sind im Einsatz gespeichert, und sein Bericht zeigt sie.</translation>
    </message>
    <message>
        <source>If the zero filter was on for longer, choose a longer period.</source>
        <translation>War der Nullfilter länger aufgesetzt, wählen Sie einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>There are two status columns. Both are taken to be the monitor&apos;s.</source>
        <translation>Es gibt zwei Statusspalten. Beide gelten als die des Messgeräts.</translation>
    </message>
    <message>
        <source>The settings reports have different backgrounds. A zero test takes that of the first report after its records.</source>
        <translation>Die Einstellungsberichte nennen verschiedene Hintergründe. Ein Nulltest nimmt den des ersten Berichts nach seinen Datensätzen.</translation>
    </message>
    <message>
        <source>No record has a status that can be read, so faulty hours cannot be told from good ones.</source>
        <translation>Kein Datensatz hat einen lesbaren Status, daher lassen sich gestörte Stunden nicht von guten unterscheiden.</translation>
    </message>
    <message>
        <source>The monitor is not sampling.</source>
        <translation>Das Messgerät nimmt keine Probe.</translation>
    </message>
    <message>
        <source>It measures nothing until it is started.</source>
        <translation>Es misst nichts, bis es gestartet wird.</translation>
    </message>
    <message>
        <source>The monitor draws no air: its flow is %1.</source>
        <translation>Das Messgerät saugt keine Luft an: Der Durchfluss ist %1.</translation>
    </message>
    <message>
        <source>The pump rests while the tape moves. If this lasts, look at the monitor&apos;s own screen.</source>
        <translation>Die Pumpe ruht, während das Band läuft. Hält das an, sehen Sie auf die Anzeige des Geräts.</translation>
    </message>
    <message>
        <source>The flow is %1 instead of 16.7.</source>
        <translation>Der Durchfluss ist %1 statt 16.7.</translation>
    </message>
    <message>
        <source>The inlet then cuts at another particle size. Check the pump and look for leaks.</source>
        <translation>Der Einlass trennt dann bei einer anderen Partikelgröße. Prüfen Sie die Pumpe und suchen Sie nach Lecks.</translation>
    </message>
    <message>
        <source>Go to the audit</source>
        <translation>Zur Vor-Ort-Prüfung</translation>
    </message>
    <message>
        <source>Active status: %1.</source>
        <translation>Aktiver Status: %1.</translation>
    </message>
    <message>
        <source>Alarms in the last 7 days: %1.</source>
        <translation>Alarme der letzten 7 Tage: %1.</translation>
    </message>
    <message>
        <source>The last was %1.</source>
        <translation>Der letzte war %1.</translation>
    </message>
    <message>
        <source>Download the alarm log</source>
        <translation>Alarmprotokoll herunterladen</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Startet</translation>
    </message>
    <message>
        <source>The monitor is locked.</source>
        <translation>Das Messgerät ist gesperrt.</translation>
    </message>
    <message>
        <source>Protected changes need its password.</source>
        <translation>Geschützte Änderungen brauchen sein Passwort.</translation>
    </message>
    <message>
        <source>Field audit</source>
        <translation>Vor-Ort-Prüfung</translation>
    </message>
    <message>
        <source>Download the fault log</source>
        <translation>Störungsprotokoll herunterladen</translation>
    </message>
    <message>
        <source>The time is corrected for its clock, which was %1.</source>
        <translation>Die Zeit ist um den Fehler seiner Uhr korrigiert (%1).</translation>
    </message>
    <message>
        <source>Its log may hold a later one.</source>
        <translation>Sein Protokoll kann eine spätere enthalten.</translation>
    </message>
    <message>
        <source>The breaker is open.</source>
        <translation>Der Schalter ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>Whatever it feeds has no supply.</source>
        <translation>Alles, was er speist, ist ohne Versorgung.</translation>
    </message>
    <message>
        <source>Last entry: %1</source>
        <translation>Letzter Eintrag: %1</translation>
    </message>
    <message>
        <source>Last trip: %1</source>
        <translation>Letzte Auslösung: %1</translation>
    </message>
    <message>
        <source>Look for a common cause in the fault log.</source>
        <translation>Suchen Sie im Störungsprotokoll nach einer gemeinsamen Ursache.</translation>
    </message>
    <message>
        <source>It has tripped at least %1 times in %2 days.</source>
        <translation>Er hat in %2 Tagen mindestens %1-mal ausgelöst.</translation>
    </message>
    <message>
        <source>It has counted %1 faults since the last visit.</source>
        <translation>Er hat seit dem letzten Einsatz %1 Störungen gezählt.</translation>
    </message>
    <message>
        <source>Phase %1 carries %2 A, which is %3 % of Ir1.</source>
        <translation>Phase %1 führt %2 A, das sind %3 % von Ir1.</translation>
    </message>
    <message>
        <source>It may trip from 105 % on. Reduce the load; raise Ir1 only if the cable allows it.</source>
        <translation>Ab 105 % kann er auslösen. Verringern Sie die Last; erhöhen Sie Ir1 nur, wenn das Kabel es erlaubt.</translation>
    </message>
    <message>
        <source>The phases are unevenly loaded: %1.</source>
        <translation>Die Phasen sind ungleich belastet: %1.</translation>
    </message>
    <message>
        <source>Share the single-phase loads out, and look for a lost phase.</source>
        <translation>Verteilen Sie die einphasigen Lasten, und suchen Sie nach einer ausgefallenen Phase.</translation>
    </message>
    <message>
        <source>The leakage is %1, against a level of %2 mA.</source>
        <translation>Der Fehlerstrom ist %1, bei einer Schwelle von %2 mA.</translation>
    </message>
    <message>
        <source>It may trip from half its level on. Test the insulation.</source>
        <translation>Ab der halben Schwelle kann er auslösen. Prüfen Sie die Isolation.</translation>
    </message>
    <message>
        <source>the leakage level</source>
        <translation>die Fehlerstromschwelle</translation>
    </message>
    <message>
        <source>the limit</source>
        <translation>die Grenze</translation>
    </message>
    <message>
        <source>%1 against %2 %3</source>
        <translation>%1 gegen %2 %3</translation>
    </message>
    <message>
        <source>%1 on phase %2</source>
        <translation>%1 auf Phase %2</translation>
    </message>
    <message>
        <source>Reduce the load before you close it.</source>
        <translation>Verringern Sie die Last, bevor Sie einschalten.</translation>
    </message>
    <message>
        <source>Find the short circuit before you close it.</source>
        <translation>Finden Sie den Kurzschluss, bevor Sie einschalten.</translation>
    </message>
    <message>
        <source>Test the insulation before you close it.</source>
        <translation>Prüfen Sie die Isolation, bevor Sie einschalten.</translation>
    </message>
    <message>
        <source>Check the supply before you close it.</source>
        <translation>Prüfen Sie die Versorgung, bevor Sie einschalten.</translation>
    </message>
    <message>
        <source>Find the cause before you close it.</source>
        <translation>Finden Sie die Ursache, bevor Sie einschalten.</translation>
    </message>
    <message>
        <source>Compare it with the protection study.</source>
        <translation>Vergleichen Sie das mit dem Schutzkonzept.</translation>
    </message>
    <message>
        <source>Put back %1…</source>
        <translation>Zurück auf %1…</translation>
    </message>
    <message>
        <source>%1 reads %2, but %3 was verified %4.</source>
        <translation>%1 steht auf %2, aber %3 wurde %4 bestätigt.</translation>
    </message>
    <message>
        <source>The unit may have lost it in a restart, or someone else has changed it.</source>
        <translation>Das Gerät kann den Wert bei einem Neustart verloren haben, oder jemand anderes hat ihn geändert.</translation>
    </message>
    <message>
        <source>Changed since the last visit: %1 %2.</source>
        <translation>Seit dem letzten Einsatz geändert: %1 %2.</translation>
    </message>
    <message>
        <source>Ask who changed it, and why.</source>
        <translation>Fragen Sie, wer es geändert hat und warum.</translation>
    </message>
    <message>
        <source>“%1” failed %2.</source>
        <translation>„%1“ ist %2 fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The outcome of “%1” %2 is unknown.</source>
        <translation>Das Ergebnis von „%1“ %2 ist unbekannt.</translation>
    </message>
    <message>
        <source>It last passed %1.</source>
        <translation>Zuletzt bestanden %1.</translation>
    </message>
    <message>
        <source>It last failed %1.</source>
        <translation>Zuletzt nicht bestanden %1.</translation>
    </message>
    <message>
        <source>“%1” is due.</source>
        <translation>„%1“ ist fällig.</translation>
    </message>
    <message>
        <source>The usual interval is %1 days.</source>
        <translation>Das übliche Intervall ist %1 Tage.</translation>
    </message>
    <message>
        <source>Go to the test</source>
        <translation>Zur Prüfung</translation>
    </message>
    <message>
        <source>No check-up of this unit is on record, so more may be open than is listed.</source>
        <translation>Für dieses Gerät ist kein Check erfasst; es kann also mehr offen sein als hier steht.</translation>
    </message>
    <message>
        <source>Not everything could be checked.</source>
        <translation>Nicht alles konnte geprüft werden.</translation>
    </message>
    <message>
        <source>New entries in its log since the last visit: at least %1.</source>
        <translation>Neue Einträge im Protokoll seit dem letzten Einsatz: mindestens %1.</translation>
    </message>
    <message>
        <source>Download the log</source>
        <translation>Protokoll herunterladen</translation>
    </message>
    <message>
        <source>Its clock is %1.</source>
        <translation>Seine Uhr %1.</translation>
    </message>
    <message>
        <source>Its clock shows an invalid date.</source>
        <translation>Seine Uhr zeigt ein ungültiges Datum.</translation>
    </message>
    <message>
        <source>Whatever it logs gets a wrong time.</source>
        <translation>Alles, was es protokolliert, bekommt eine falsche Zeit.</translation>
    </message>
    <message>
        <source>Show the setting</source>
        <translation>Einstellung zeigen</translation>
    </message>
    <message>
        <source>Change it…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>invalid date</source>
        <translation>ungültiges Datum</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>geht richtig</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>geht %1 vor</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>geht %1 nach</translation>
    </message>
    <message>
        <source>today at %1</source>
        <translation>heute um %1</translation>
    </message>
    <message>
        <source>yesterday at %1</source>
        <translation>gestern um %1</translation>
    </message>
    <message>
        <source>on %1 at %2</source>
        <translation>am %1 um %2</translation>
    </message>
    <message>
        <source>at an unknown time</source>
        <translation>zu unbekannter Zeit</translation>
    </message>
    <message>
        <source>at %1 by its own clock</source>
        <translation>um %1 nach eigener Uhr</translation>
    </message>
    <message>
        <source>Code %1 (not in the manual)</source>
        <translation>Code %1 (nicht im Handbuch)</translation>
    </message>
    <message>
        <source>Settings that differ: %1 of %2.</source>
        <translation>Abweichende Einstellungen: %1 von %2.</translation>
    </message>
    <message>
        <source>≠ marks the odd ones out.</source>
        <translation>≠ markiert die Ausreißer.</translation>
    </message>
    <message>
        <source>Error: %1, %2</source>
        <translation>Abweichung: %1, %2</translation>
    </message>
    <message>
        <source>Clock error as found</source>
        <translation>Uhrfehler wie vorgefunden</translation>
    </message>
    <message>
        <source>The flow is %1 at a setpoint of %2.</source>
        <translation>Der Durchfluss ist %1 bei einem Sollwert von %2.</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control? A setpoint left on without gas can damage it.</source>
        <translation>Ist die Gasversorgung offen, und ist das Gerät für digitale Steuerung konfiguriert? Ein Sollwert ohne Gas kann es beschädigen.</translation>
    </message>
    <message>
        <source>Is the unit configured for digital control? Otherwise the valve leaks, or the zero has drifted.</source>
        <translation>Ist das Gerät für digitale Steuerung konfiguriert? Sonst ist das Ventil undicht oder der Nullpunkt gedriftet.</translation>
    </message>
    <message>
        <source>The flow is on, at a setpoint of %1.</source>
        <translation>Der Durchfluss ist an, mit einem Sollwert von %1.</translation>
    </message>
    <message>
        <source>The controller keeps its setpoint when Fieldbench has gone.</source>
        <translation>Der Regler behält seinen Sollwert, wenn Fieldbench beendet ist.</translation>
    </message>
    <message>
        <source>It reads %1 where there should be no flow.</source>
        <translation>Er zeigt %1, wo kein Durchfluss sein sollte.</translation>
    </message>
    <message>
        <source>Shut the gas off. If the reading stays, the zero has drifted.</source>
        <translation>Sperren Sie das Gas ab. Bleibt der Wert, ist der Nullpunkt gedriftet.</translation>
    </message>
    <message>
        <source>The power-on setpoint is %1.</source>
        <translation>Der Einschaltsollwert ist %1.</translation>
    </message>
    <message>
        <source>Gas flows after every power-up, with nobody present.</source>
        <translation>Nach jedem Einschalten fließt Gas, ohne dass jemand da ist.</translation>
    </message>
    <message>
        <source>Setpoint at %1</source>
        <translation>Sollwert bei %1</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Misst</translation>
    </message>
    <message>
        <source>Step test</source>
        <translation>Sprungtest</translation>
    </message>
    <message>
        <source>%1 is above its setpoint: %2.</source>
        <translation>%1 liegt über dem Grenzwert: %2.</translation>
    </message>
    <message>
        <source>%1 is below its setpoint: %2.</source>
        <translation>%1 liegt unter dem Grenzwert: %2.</translation>
    </message>
    <message>
        <source>Check the water, and that the setpoint is the intended one.</source>
        <translation>Prüfen Sie das Wasser, und ob der Grenzwert der beabsichtigte ist.</translation>
    </message>
    <message>
        <source>Setpoint %1 is %2, and switches relay %3.</source>
        <translation>Grenzwert %1 ist %2 und schaltet Relais %3.</translation>
    </message>
    <message>
        <source>Setpoint %1 is %2.</source>
        <translation>Grenzwert %1 ist %2.</translation>
    </message>
    <message>
        <source>%1 reads %2, which water cannot have.</source>
        <translation>%1 zeigt %2, was bei Wasser nicht sein kann.</translation>
    </message>
    <message>
        <source>Check that the cell is immersed and free of bubbles, and its constants against its label.</source>
        <translation>Prüfen Sie, ob die Zelle eingetaucht und blasenfrei ist, und ihre Konstanten anhand des Etiketts.</translation>
    </message>
    <message>
        <source>No value from the cell of channel %1: %2.</source>
        <translation>Kein Wert von der Zelle des Kanals %1: %2.</translation>
    </message>
    <message>
        <source>If the channel is not used, set its modes to “None”.</source>
        <translation>Wird der Kanal nicht benutzt, stellen Sie seine Modi auf „Keine“.</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement.</source>
        <translation>Die Anlage erhält den Messwert nicht.</translation>
    </message>
    <message>
        <source>Release it…</source>
        <translation>Freigeben…</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 ist %2.</translation>
    </message>
    <message>
        <source>Automatic output is on.</source>
        <translation>Die automatische Ausgabe ist ein.</translation>
    </message>
    <message>
        <source>Leave it on only if a logger or a printer needs it: a master that polls may not expect it.</source>
        <translation>Lassen Sie sie nur an, wenn ein Logger oder Drucker sie braucht: Ein abfragender Master erwartet sie vielleicht nicht.</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>Im Alarm</translation>
    </message>
    <message>
        <source>Setpoint %1 holds relay %2 now, and will no longer be exceeded: the relay may let go at once.</source>
        <translation>Grenzwert %1 hält jetzt Relais %2 und wird nicht mehr verletzt sein: Das Relais kann sofort abfallen.</translation>
    </message>
    <message>
        <source>There is no reading to compare setpoint %1 with, so relay %2 may switch at once.</source>
        <translation>Es gibt keinen Messwert zum Vergleich mit Grenzwert %1, daher kann Relais %2 sofort schalten.</translation>
    </message>
    <message>
        <source>Relay %1 will switch after its delay of %2 s.</source>
        <translation>Relais %1 schaltet nach seiner Verzögerung von %2 s.</translation>
    </message>
    <message>
        <source>Relay %1 will switch at once.</source>
        <translation>Relais %1 schaltet sofort.</translation>
    </message>
    <message>
        <source>The reading of %1 is above the new setpoint of %2.</source>
        <translation>Der Messwert %1 liegt über dem neuen Grenzwert %2.</translation>
    </message>
    <message>
        <source>The reading of %1 is below the new setpoint of %2.</source>
        <translation>Der Messwert %1 liegt unter dem neuen Grenzwert %2.</translation>
    </message>
    <message>
        <source>Relay %1 switches above %2, and releases below %3.</source>
        <translation>Relais %1 schaltet über %2 und fällt unter %3 ab.</translation>
    </message>
    <message>
        <source>Relay %1 switches below %2, and releases above %3.</source>
        <translation>Relais %1 schaltet unter %2 und fällt über %3 ab.</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>Schleifenprüfung</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Accept…</source>
        <translation>Akzeptieren…</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Akzeptiert: %1</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Wieder öffnen</translation>
    </message>
    <message>
        <source>Why it may stay so</source>
        <translation>Warum es so bleiben darf</translation>
    </message>
    <message>
        <source>1 to 500 characters</source>
        <translation>1 bis 500 Zeichen</translation>
    </message>
    <message>
        <source>Accept with a remark</source>
        <translation>Mit Bemerkung akzeptieren</translation>
    </message>
    <message>
        <source>The times are those of its own clock. As found, that was: %1.</source>
        <translation>Die Zeiten sind die seiner eigenen Uhr. Wie vorgefunden: %1.</translation>
    </message>
    <message>
        <source>Left out of the history:</source>
        <translation>Im Verlauf ausgelassen:</translation>
    </message>
    <message>
        <source>It has no serial number, so its earlier visits cannot be found without --tag.</source>
        <translation>Es hat keine Seriennummer, daher sind frühere Einsätze ohne --tag nicht zu finden.</translation>
    </message>
    <message>
        <source>No earlier visit to this unit is on record there.</source>
        <translation>Dort ist kein früherer Einsatz an diesem Gerät erfasst.</translation>
    </message>
    <message>
        <source>The check-up found nothing wrong.</source>
        <translation>Der Check hat nichts Auffälliges gefunden.</translation>
    </message>
    <message>
        <source>Nothing is known about this type that could be checked.</source>
        <translation>Über diesen Typ ist nichts bekannt, das sich prüfen ließe.</translation>
    </message>
    <message>
        <source>Found changed</source>
        <translation>Verändert vorgefunden</translation>
    </message>
    <message>
        <source>Changed in the visit</source>
        <translation>Im Einsatz geändert</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>No visit is on record there.</source>
        <translation>Dort ist kein Einsatz erfasst.</translation>
    </message>
    <message>
        <source>What is wrong with it; this only reads</source>
        <translation>Was nicht in Ordnung ist; dies liest nur</translation>
    </message>
    <message>
        <source>Compare it with its earlier visits in this folder of jobs.</source>
        <translation>Vergleicht es mit seinen früheren Einsätzen in diesem Ordner.</translation>
    </message>
    <message>
        <source>The units in a folder of jobs, with their visits</source>
        <translation>Die Geräte in einem Ordner mit Einsätzen, und ihre Einsätze</translation>
    </message>
    <message>
        <source>Only the unit with this tag or serial number.</source>
        <translation>Nur das Gerät mit diesem Kennzeichen oder dieser Seriennummer.</translation>
    </message>
    <message>
        <source>Only this unit, by its tag, name or serial number. It may be repeated.</source>
        <translation>Nur dieses Gerät, nach Kennzeichen, Name oder Seriennummer. Wiederholbar.</translation>
    </message>
    <message>
        <source>A line of the company block. It may be repeated.</source>
        <translation>Eine Zeile des Firmenblocks. Wiederholbar.</translation>
    </message>
    <message>
        <source>A picture for the company block.</source>
        <translation>Ein Bild für den Firmenblock.</translation>
    </message>
    <message>
        <source>A photo besides those of the job. It may be repeated.</source>
        <translation>Ein Foto zusätzlich zu denen des Einsatzes. Wiederholbar.</translation>
    </message>
    <message>
        <source>It has neither a serial number nor a tag.</source>
        <translation>Es hat weder Seriennummer noch Kennzeichen.</translation>
    </message>
    <message>
        <source>The next visit will not know it again.</source>
        <translation>Der nächste Einsatz wird es nicht wiedererkennen.</translation>
    </message>
    <message>
        <source>Give it a tag…</source>
        <translation>Kennzeichen vergeben…</translation>
    </message>
    <message>
        <source>It is no longer connected.</source>
        <translation>Es ist nicht mehr verbunden.</translation>
    </message>
    <message>
        <source>The job names no site.</source>
        <translation>Der Einsatz nennt keinen Standort.</translation>
    </message>
    <message>
        <source>The report and the job&apos;s file are named after it.</source>
        <translation>Der Bericht und die Datei des Einsatzes werden danach benannt.</translation>
    </message>
    <message>
        <source>Site and engineer…</source>
        <translation>Standort und Techniker…</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>A tag has at most %1 characters.</source>
        <translation>Ein Kennzeichen hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>Its name in the plant, by which it is known across visits.</source>
        <translation>Sein Name in der Anlage, an dem es über Einsätze hinweg erkannt wird.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>Sie haben keine Berechtigung, sie zu lesen.</translation>
    </message>
    <message>
        <source>Known from its files only</source>
        <translation>Nur aus seinen Dateien bekannt</translation>
    </message>
    <message>
        <source>%1 steps in %2, up to %3.</source>
        <translation>%1 Schritte in %2, bis zu %3.</translation>
    </message>
    <message>
        <source>The job has no unit “%1”.</source>
        <translation>Der Einsatz hat kein Gerät „%1“.</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Settings side by side</source>
        <translation>Einstellungen im Vergleich</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>Appendix: unchanged settings</source>
        <translation>Anhang: unveränderte Einstellungen</translation>
    </message>
    <message>
        <source>Instruments as left</source>
        <translation>Geräte wie hinterlassen</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt gesehen</translation>
    </message>
    <message>
        <source>Open points</source>
        <translation>Offene Punkte</translation>
    </message>
    <message>
        <source>Writes unresolved</source>
        <translation>Ungeklärt geschrieben</translation>
    </message>
    <message>
        <source>The job&apos;s other units are not in this report: %1.</source>
        <translation>Die übrigen Geräte des Einsatzes sind nicht in diesem Bericht: %1.</translation>
    </message>
    <message>
        <source>The check-ups left none.</source>
        <translation>Die Checks haben keine hinterlassen.</translation>
    </message>
    <message>
        <source>%1: the same as that of %2.</source>
        <translation>%1: wie bei %2.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Unchanged settings</source>
        <translation>Unveränderte Einstellungen</translation>
    </message>
    <message>
        <source>The picture cannot be read: %1.</source>
        <translation>Das Bild kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>Use a JPEG or PNG file.</source>
        <translation>Verwenden Sie eine JPEG- oder PNG-Datei.</translation>
    </message>
    <message>
        <source>Clock as found</source>
        <translation>Uhr wie vorgefunden</translation>
    </message>
    <message>
        <source>The times are those of its own clock, whose error is not known.</source>
        <translation>Die Zeiten sind die seiner eigenen Uhr, deren Fehler nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>The monitor gives its state as “%1”.</source>
        <translation>Das Messgerät meldet seinen Zustand als „%1“.</translation>
    </message>
    <message>
        <source>Look at the unit itself.</source>
        <translation>Sehen Sie am Gerät selbst nach.</translation>
    </message>
    <message>
        <source>The breaker does not say whether it is open or closed.</source>
        <translation>Der Schalter meldet nicht, ob er offen oder geschlossen ist.</translation>
    </message>
    <message>
        <source>It carries %1, which is above its frame rating of %2 A.</source>
        <translation>Er führt %1, also mehr als den Nennstrom seiner Baugröße von %2 A.</translation>
    </message>
    <message>
        <source>Reduce the load.</source>
        <translation>Verringern Sie die Last.</translation>
    </message>
    <message>
        <source>Test the insulation, and whether the breaker trips on leakage.</source>
        <translation>Prüfen Sie die Isolation und ob der Schalter bei Fehlerstrom auslöst.</translation>
    </message>
    <message>
        <source>Phase %1 has %2, against a limit of %3.</source>
        <translation>Phase %1 hat %2, bei einer Grenze von %3.</translation>
    </message>
    <message>
        <source>Check the supply, and why the breaker has not tripped.</source>
        <translation>Prüfen Sie die Versorgung und warum der Schalter nicht ausgelöst hat.</translation>
    </message>
    <message>
        <source>It had stopped answering, so its state is as last seen.</source>
        <translation>Es antwortete nicht mehr; sein Zustand ist der zuletzt gesehene.</translation>
    </message>
    <message>
        <source>It does not answer, so how it is left is not known.</source>
        <translation>Es antwortet nicht; wie es hinterlassen wird, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>Not checked, for lack of a valid value: %1.</source>
        <translation>Nicht geprüft, da ein gültiger Wert fehlt: %1.</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Output %1 may have been forced to %2 mA %3, and no release was seen.</source>
        <translation>Ausgang %1 wurde %3 vielleicht auf %2 mA gezwungen, und eine Freigabe wurde nicht gesehen.</translation>
    </message>
    <message>
        <source>Output %1 was forced to %2 mA %3, and no release was seen.</source>
        <translation>Ausgang %1 wurde %3 auf %2 mA gezwungen, und eine Freigabe wurde nicht gesehen.</translation>
    </message>
    <message>
        <source>New in its log</source>
        <translation>Neu in seinem Protokoll</translation>
    </message>
    <message>
        <source>“%1” is due on %2.</source>
        <translation>„%1“ ist am %2 fällig.</translation>
    </message>
    <message>
        <source>The times are those of its own clock, which showed an invalid date.</source>
        <translation>Die Zeiten sind die seiner eigenen Uhr, die ein ungültiges Datum zeigte.</translation>
    </message>
    <message>
        <source>The times are those of its own clock, which was found %1.</source>
        <translation>Die Zeiten sind die seiner eigenen Uhr. Vorgefunden: %1.</translation>
    </message>
    <message>
        <source>Older entries are corrected by the error that earlier visits found.</source>
        <translation>Ältere Einträge sind um die Abweichung berichtigt, die frühere Einsätze vorfanden.</translation>
    </message>
    <message>
        <source>The monitor ended its report with “%1”, so it may hold more alarms.</source>
        <translation>Das Messgerät hat seinen Bericht mit „%1“ beendet, es kann also weitere Alarme enthalten.</translation>
    </message>
    <message>
        <source>Earlier visits were not looked at. Add --history with the folder of their jobs.</source>
        <translation>Frühere Einsätze wurden nicht betrachtet. Geben Sie mit --history ihren Ordner an.</translation>
    </message>
    <message>
        <source>It was not read after the last command, so how it was left is not known.</source>
        <translation>Es wurde nach dem letzten Befehl nicht gelesen; wie es hinterlassen wurde, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>No unit answered under this tag.</source>
        <translation>Unter diesem Kennzeichen hat kein Gerät geantwortet.</translation>
    </message>
    <message>
        <source>%1 was set to %2</source>
        <translation>%1 stand auf %2</translation>
    </message>
    <message>
        <source>Overvoltage protection is off.</source>
        <translation>Der Überspannungsschutz ist aus.</translation>
    </message>
    <message>
        <source>Undervoltage protection is off.</source>
        <translation>Der Unterspannungsschutz ist aus.</translation>
    </message>
    <message>
        <source>Phase loss protection is off.</source>
        <translation>Der Phasenausfallschutz ist aus.</translation>
    </message>
    <message>
        <source>The standard deviation is not under %1 µg/m³.</source>
        <translation>Die Standardabweichung liegt nicht unter %1 µg/m³.</translation>
    </message>
    <message>
        <source>That was a test with an injection set.</source>
        <translation>Das war eine Prüfung mit einem Stromprüfgerät.</translation>
    </message>
    <message>
        <source>No new fault is on record, so it is not known which stage tripped.</source>
        <translation>Es ist keine neue Störung verzeichnet, daher ist unbekannt, welche Stufe ausgelöst hat.</translation>
    </message>
    <message>
        <source>Logged: %1.</source>
        <translation>Verzeichnet: %1.</translation>
    </message>
    <message>
        <source>The record does not show that this stage tripped.</source>
        <translation>Der Eintrag zeigt nicht, dass diese Stufe ausgelöst hat.</translation>
    </message>
    <message>
        <source>The wrong stage tripped.</source>
        <translation>Die falsche Stufe hat ausgelöst.</translation>
    </message>
    <message>
        <source>The breaker measured another current than the sheet&apos;s.</source>
        <translation>Der Schalter hat einen anderen Strom gemessen als den des Prüfplans.</translation>
    </message>
    <message>
        <source>No trip was entered, but the breaker has logged one: %1.</source>
        <translation>Es wurde keine Auslösung eingegeben, aber der Schalter hat eine verzeichnet: %1.</translation>
    </message>
    <message>
        <source>It did not trip.</source>
        <translation>Er hat nicht ausgelöst.</translation>
    </message>
    <message>
        <source>No trip was entered, but the breaker is not closed.</source>
        <translation>Es wurde keine Auslösung eingegeben, aber der Schalter ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>This stage is off.</source>
        <translation>Diese Stufe ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>With these settings, no current is sure to trip this stage alone.</source>
        <translation>Mit diesen Einstellungen löst kein Strom sicher nur diese Stufe aus.</translation>
    </message>
    <message>
        <source>no trip</source>
        <translation>keine Auslösung</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>It tripped where it must not.</source>
        <translation>Er hat ausgelöst, wo er es nicht darf.</translation>
    </message>
    <message>
        <source>The time is outside the band.</source>
        <translation>Die Zeit liegt außerhalb des Toleranzbands.</translation>
    </message>
    <message>
        <source>%1 × the level</source>
        <translation>%1 × Schwelle</translation>
    </message>
    <message>
        <source>Trip test</source>
        <translation>Auslöseprüfung</translation>
    </message>
    <message>
        <source>Residual current test</source>
        <translation>Fehlerstromprüfung</translation>
    </message>
    <message>
        <source>short-time</source>
        <translation>Kurzzeitstufe</translation>
    </message>
    <message>
        <source>instantaneous</source>
        <translation>unverzögerte Stufe</translation>
    </message>
    <message>
        <source>long-time</source>
        <translation>Überlaststufe</translation>
    </message>
    <message>
        <source>From %1 to %2 A the upstream&apos;s %3 stage may trip, while the downstream need not.</source>
        <translation>Von %1 bis %2 A kann die %3 des vorgeordneten Schalters auslösen, während der nachgeordnete nicht auslösen muss.</translation>
    </message>
    <message>
        <source>From %1 to %2 A the upstream&apos;s %3 stage may be as quick as the downstream&apos;s %4 stage.</source>
        <translation>Von %1 bis %2 A kann die %3 des vorgeordneten Schalters so schnell sein wie die %4 des nachgeordneten.</translation>
    </message>
    <message>
        <source>The leakage levels are not both known.</source>
        <translation>Es sind nicht beide Fehlerstromschwellen bekannt.</translation>
    </message>
    <message>
        <source>The upstream&apos;s leakage protection is off, so it cannot trip first.</source>
        <translation>Der Fehlerstromschutz des vorgeordneten Schalters ist aus und kann daher nicht zuerst auslösen.</translation>
    </message>
    <message>
        <source>Leakage is not selective: only the upstream watches it.</source>
        <translation>Der Fehlerstromschutz ist nicht selektiv: Nur der vorgeordnete Schalter überwacht ihn.</translation>
    </message>
    <message>
        <source>The leakage levels are selective: %1 mA is at least three times %2 mA.</source>
        <translation>Die Fehlerstromschwellen sind selektiv: %1 mA ist mindestens das Dreifache von %2 mA.</translation>
    </message>
    <message>
        <source>The leakage levels are not selective: %1 mA is less than three times %2 mA.</source>
        <translation>Die Fehlerstromschwellen sind nicht selektiv: %1 mA ist weniger als das Dreifache von %2 mA.</translation>
    </message>
    <message>
        <source>A level that tracks may not be the one that is set.</source>
        <translation>Eine nachgeführte Schwelle kann von der eingestellten abweichen.</translation>
    </message>
    <message>
        <source>%1 does not have all five trip settings in amperes and seconds.</source>
        <translation>%1 hat nicht alle fünf Auslöseeinstellungen in Ampere und Sekunden.</translation>
    </message>
    <message>
        <source>The upstream breaker</source>
        <translation>Der vorgeordnete Schalter</translation>
    </message>
    <message>
        <source>The downstream breaker</source>
        <translation>Der nachgeordnete Schalter</translation>
    </message>
    <message>
        <source>Not selective: the bands meet at %1 A.</source>
        <translation>Nicht selektiv: Die Toleranzbänder treffen sich bei %1 A.</translation>
    </message>
    <message>
        <source>Selective up to %1 A, where the upstream&apos;s instantaneous band begins.</source>
        <translation>Selektiv bis %1 A, wo das Band der unverzögerten Stufe des vorgeordneten Schalters beginnt.</translation>
    </message>
    <message>
        <source>Selective at any current.</source>
        <translation>Selektiv bei jedem Strom.</translation>
    </message>
    <message>
        <source>This rests on an assumed curve, since the manual gives none, with the long-time delay at %1 × Ir1 upstream and %2 × Ir1 downstream.</source>
        <translation>Dies beruht auf einer angenommenen Kennlinie, da das Handbuch keine nennt, mit der Überlastverzögerung bei %1 × Ir1 vorgeordnet und %2 × Ir1 nachgeordnet.</translation>
    </message>
    <message>
        <source>None of the settings that this breaker offers is selective.</source>
        <translation>Keine Einstellung, die dieser Schalter bietet, ist selektiv.</translation>
    </message>
    <message>
        <source>Change the other breaker too.</source>
        <translation>Ändern Sie auch den anderen Schalter.</translation>
    </message>
    <message>
        <source>%1 to 80 characters on one line</source>
        <translation>%1 bis 80 Zeichen in einer Zeile</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Serial or lot number</source>
        <translation>Serien- oder Chargennummer</translation>
    </message>
    <message>
        <source>Certificate number</source>
        <translation>Zertifikatsnummer</translation>
    </message>
    <message>
        <source>Calibration due</source>
        <translation>Kalibrierung fällig</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>No reference standard has the serial number “%1”.</source>
        <translation>Kein Referenznormal hat die Seriennummer „%1“.</translation>
    </message>
    <message>
        <source>Add it to the list of standards first.</source>
        <translation>Tragen Sie es zuerst in die Liste der Normale ein.</translation>
    </message>
    <message>
        <source>OVERDUE</source>
        <translation>ÜBERFÄLLIG</translation>
    </message>
    <message>
        <source>In date</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>The reference standard %1 was due for calibration on %2.</source>
        <translation>Die Kalibrierung des Referenznormals %1 war am %2 fällig.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Moved for a test, and to be put back: %1</source>
        <translation>Für eine Prüfung verstellt und zurückzustellen: %1</translation>
    </message>
    <message>
        <source>A test moved %1 from %2 to %3 %4, and was not seen to put it back.</source>
        <translation>Eine Prüfung hat %1 %4 von %2 auf %3 verstellt, und ein Zurückstellen wurde nicht gesehen.</translation>
    </message>
    <message>
        <source>Until it is back, the instrument acts on the wrong value.</source>
        <translation>Bis dahin arbeitet das Gerät mit dem falschen Wert.</translation>
    </message>
    <message>
        <source>Pass, in part (%1)</source>
        <translation>Bestanden, Teilprüfung (%1)</translation>
    </message>
    <message>
        <source>The last one left out: %1.</source>
        <translation>Zuletzt ausgelassen: %1.</translation>
    </message>
    <message>
        <source>“%1” was made with an overdue standard.</source>
        <translation>„%1“ erfolgte mit einem überfälligen Normal.</translation>
    </message>
    <message>
        <source>Repeat the test with a standard that is in date.</source>
        <translation>Wiederholen Sie die Prüfung mit einem gültigen Normal.</translation>
    </message>
    <message>
        <source>The instrument gives no valid reading in this unit.</source>
        <translation>Das Gerät liefert keinen gültigen Wert in dieser Einheit.</translation>
    </message>
    <message>
        <source>Fieldbench&apos;s own choice: the maker gives no figure</source>
        <translation>Eigene Wahl von Fieldbench: Der Hersteller nennt keinen Wert</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Of the reference</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>Zwischenstand</translation>
    </message>
    <message>
        <source>Error (%1)</source>
        <translation>Abweichung (%1)</translation>
    </message>
    <message>
        <source>Standard and normal litres differ by 7.7 %. Look up which the reference meter shows.</source>
        <translation>Standard- und Normliter unterscheiden sich um 7.7 %. Sehen Sie nach, welche das Referenzgerät anzeigt.</translation>
    </message>
    <message>
        <source>Gas that flows</source>
        <translation>Fließendes Gas</translation>
    </message>
    <message>
        <source>The reference must read the true flow of that gas.</source>
        <translation>Die Referenz muss den wahren Durchfluss dieses Gases anzeigen.</translation>
    </message>
    <message>
        <source>As calibrated</source>
        <translation>Wie kalibriert</translation>
    </message>
    <message>
        <source>The reference&apos;s litres</source>
        <translation>Liter der Referenz</translation>
    </message>
    <message>
        <source>As the controller&apos;s</source>
        <translation>Wie beim Regler</translation>
    </message>
    <message>
        <source>Normal, at 0 °C</source>
        <translation>Norm, bei 0 °C</translation>
    </message>
    <message>
        <source>At 20 °C</source>
        <translation>Bei 20 °C</translation>
    </message>
    <message>
        <source>Standard, at 70 °F</source>
        <translation>Standard, bei 70 °F</translation>
    </message>
    <message>
        <source>At 25 °C</source>
        <translation>Bei 25 °C</translation>
    </message>
    <message>
        <source>“%1” is not known as a standard or normal volume, so nothing can be converted.</source>
        <translation>„%1“ ist nicht als Standard- oder Normvolumen bekannt, daher lässt sich nichts umrechnen.</translation>
    </message>
    <message>
        <source>Enter the references in the controller&apos;s own terms.</source>
        <translation>Geben Sie die Referenzwerte in Gas und Einheit des Reglers ein.</translation>
    </message>
    <message>
        <source>No factor is known for the controller&apos;s gas, “%1”.</source>
        <translation>Für das Gas des Reglers, „%1“, ist kein Faktor bekannt.</translation>
    </message>
    <message>
        <source>The references were converted from %1 to %2 by the factor %3.</source>
        <translation>Die Referenzwerte wurden mit dem Faktor %3 von %1 auf %2 umgerechnet.</translation>
    </message>
    <message>
        <source>The references were converted from %1 °C to the controller&apos;s assumed %2 °C by the factor %3.</source>
        <translation>Die Referenzwerte wurden mit dem Faktor %3 von %1 °C auf die angenommenen %2 °C des Reglers umgerechnet.</translation>
    </message>
    <message>
        <source>With its repeats, a programme has at most %1 rows.</source>
        <translation>Mit seinen Wiederholungen hat ein Programm höchstens %1 Zeilen.</translation>
    </message>
    <message>
        <source>Flow calibration</source>
        <translation>Durchflusskalibrierung</translation>
    </message>
    <message>
        <source>Total: %1 in %2.</source>
        <translation>Summe: %1 in %2.</translation>
    </message>
    <message>
        <source>Not counted, for lack of readings: %1.</source>
        <translation>Mangels Messwerten nicht gezählt: %1.</translation>
    </message>
    <message>
        <source>Relay test</source>
        <translation>Relaisprüfung</translation>
    </message>
    <message>
        <source>The water was at %1 °C.</source>
        <translation>Das Wasser hatte %1 °C.</translation>
    </message>
    <message>
        <source>A trip test has shown that its long-time delay applies at %1 × Ir1.</source>
        <translation>Eine Auslöseprüfung hat gezeigt, dass seine Überlastverzögerung bei %1 × Ir1 gilt.</translation>
    </message>
    <message>
        <source>Not selective from %1 A</source>
        <translation>Nicht selektiv ab %1 A</translation>
    </message>
    <message>
        <source>Selective up to %1 A</source>
        <translation>Selektiv bis %1 A</translation>
    </message>
    <message>
        <source>Leakage levels not selective</source>
        <translation>Fehlerstromschwellen nicht selektiv</translation>
    </message>
    <message>
        <source>%1 feeds this breaker.</source>
        <translation>%1 speist diesen Schalter.</translation>
    </message>
    <message>
        <source>Selectivity</source>
        <translation>Selektivität</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>Innerhalb der Grenze</translation>
    </message>
    <message>
        <source>Reference standards</source>
        <translation>Referenznormale</translation>
    </message>
    <message>
        <source>Add a certificate for each test.</source>
        <translation>Für jede Prüfung ein Prüfprotokoll anfügen.</translation>
    </message>
    <message>
        <source>Only each unit&apos;s last test of this name; “last” takes any name.</source>
        <translation>Nur die letzte Prüfung dieses Namens je Gerät; „last“ nimmt jeden Namen.</translation>
    </message>
    <message>
        <source>A one-page certificate for each test of a job</source>
        <translation>Ein einseitiges Prüfprotokoll für jede Prüfung eines Einsatzes</translation>
    </message>
    <message>
        <source>This is not the profile of a breaker.</source>
        <translation>Dies ist nicht das Profil eines Schalters.</translation>
    </message>
    <message>
        <source>The multiple of Ir1 at which its long-time delay applies: 6 (the default) or 2.</source>
        <translation>Das Vielfache von Ir1, bei dem seine Überlastverzögerung gilt: 6 (Vorgabe) oder 2.</translation>
    </message>
    <message>
        <source>Whether two breakers, given as profiles, are selective</source>
        <translation>Ob zwei Schalter, als Profile gegeben, selektiv sind</translation>
    </message>
    <message>
        <source>The list of reference standards, if it is not the window&apos;s.</source>
        <translation>Die Liste der Referenznormale, wenn nicht die des Fensters.</translation>
    </message>
    <message>
        <source>The serial number of a reference standard that is used. It may be repeated.</source>
        <translation>Die Seriennummer eines verwendeten Referenznormals. Kann wiederholt werden.</translation>
    </message>
    <message>
        <source>The reference standards; keys: model, certificate, due, accuracy</source>
        <translation>Die Referenznormale; Schlüssel: model, certificate, due, accuracy</translation>
    </message>
    <message>
        <source>It may change the calibration.</source>
        <translation>Dies kann die Kalibrierung ändern.</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>None was named.</source>
        <translation>Es wurde keines genannt.</translation>
    </message>
    <message>
        <source>Test certificate</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>The job has no test to certify.</source>
        <translation>Der Einsatz enthält keine Prüfung.</translation>
    </message>
    <message>
        <source>The job has no test “%1”.</source>
        <translation>Der Einsatz enthält keine Prüfung „%1“.</translation>
    </message>
    <message>
        <source>The list takes at most %1 standards.</source>
        <translation>Die Liste fasst höchstens %1 Normale.</translation>
    </message>
    <message>
        <source>Standard %1: %2</source>
        <translation>Normal %1: %2</translation>
    </message>
    <message>
        <source>This is not a list of reference standards.</source>
        <translation>Dies ist keine Liste von Referenznormalen.</translation>
    </message>
    <message>
        <source>“%1” passed with settings that have been changed since.</source>
        <translation>„%1“ wurde mit Einstellungen bestanden, die seither geändert wurden.</translation>
    </message>
    <message>
        <source>Short-time delays are taken as exact.</source>
        <translation>Kurzzeitverzögerungen gelten als exakt.</translation>
    </message>
    <message>
        <source>Adjusted, and to be confirmed: %1</source>
        <translation>Justiert und zu bestätigen: %1</translation>
    </message>
    <message>
        <source>A test adjusted %1 from %2 to %3 %4, and no reading has confirmed that.</source>
        <translation>Eine Prüfung hat %1 %4 von %2 auf %3 justiert, und keine Messung hat das bestätigt.</translation>
    </message>
    <message>
        <source>Run the calibration again, or put the old value back.</source>
        <translation>Kalibrieren Sie erneut, oder stellen Sie den alten Wert wieder ein.</translation>
    </message>
    <message>
        <source>% of the limit</source>
        <translation>% der Grenze</translation>
    </message>
    <message>
        <source>%1 of %2, some in part</source>
        <translation>%1 von %2, teils unvollständig</translation>
    </message>
    <message>
        <source>Test again: %1.</source>
        <translation>Erneut prüfen: %1.</translation>
    </message>
    <message>
        <source>Changed since this test: %1.</source>
        <translation>Seit dieser Prüfung geändert: %1.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Ablehnungen</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Silences</source>
        <translation>Ohne Antwort</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>Schreibzugriffe</translation>
    </message>
    <message>
        <source>Mean reply time</source>
        <translation>Mittlere Antwortzeit</translation>
    </message>
    <message>
        <source>Slowest reply</source>
        <translation>Langsamste Antwort</translation>
    </message>
    <message>
        <source>Nothing has been heard.</source>
        <translation>Es war nichts zu hören.</translation>
    </message>
    <message>
        <source>Check that the other master is running, and the wiring.</source>
        <translation>Prüfen Sie, ob der andere Master läuft, und die Verdrahtung.</translation>
    </message>
    <message>
        <source>Bytes arrive, but no frame that is known to be sound.</source>
        <translation>Es kommen Bytes an, aber kein nachweislich intaktes Telegramm.</translation>
    </message>
    <message>
        <source>Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.</source>
        <translation>Prüfen Sie Gerätetyp, Baudrate und Parität sowie A und B. „Erkennen“ findet sie durch Mithören.</translation>
    </message>
    <message>
        <source>Another master asks, but no reply is heard.</source>
        <translation>Ein anderer Master fragt, aber es ist keine Antwort zu hören.</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s power, and that the adapter hears both directions.</source>
        <translation>Prüfen Sie die Versorgung des Geräts, und ob der Adapter beide Richtungen hört.</translation>
    </message>
    <message>
        <source>Requests heard: %1. Unanswered: %2. Damaged frames: %3.</source>
        <translation>Gehörte Anfragen: %1. Unbeantwortet: %2. Beschädigte Telegramme: %3.</translation>
    </message>
    <message>
        <source>Frames heard: %1. None was damaged, and no request went unanswered.</source>
        <translation>Gehörte Telegramme: %1. Keines war beschädigt, und keine Anfrage blieb unbeantwortet.</translation>
    </message>
    <message>
        <source>Disconnect or stop the other master, or connect with “listen only”.</source>
        <translation>Trennen oder stoppen Sie den anderen Master, oder verbinden Sie mit „Nur mithören“.</translation>
    </message>
    <message>
        <source>The device server is in Telnet mode, not raw mode. Fieldbench allows for that.</source>
        <translation>Der Geräteserver ist im Telnet-Modus, nicht im Raw-Modus. Fieldbench berücksichtigt das.</translation>
    </message>
    <message>
        <source>Records are heard, but not which fields and units they have.</source>
        <translation>Es sind Datensätze zu hören, aber nicht, welche Felder und Einheiten sie haben.</translation>
    </message>
    <message>
        <source>Restart the logger, so that it may read them. If the monitor has the manual&apos;s fields and units, set the connection&apos;s fields to “manual”.</source>
        <translation>Starten Sie den Logger neu, damit er sie vielleicht liest. Hat das Messgerät die Felder und Einheiten des Handbuchs, stellen Sie die Felder der Verbindung auf „manual“.</translation>
    </message>
    <message>
        <source>The fields and their units are assumed.</source>
        <translation>Die Felder und ihre Einheiten sind angenommen.</translation>
    </message>
    <message>
        <source>Compare them with the monitor&apos;s screen.</source>
        <translation>Vergleichen Sie sie mit der Anzeige des Messgeräts.</translation>
    </message>
    <message>
        <source>Checksums are ignored on this connection.</source>
        <translation>Prüfsummen werden auf dieser Verbindung ignoriert.</translation>
    </message>
    <message>
        <source>A damaged line can show as a wrong value.</source>
        <translation>Eine beschädigte Zeile kann als falscher Wert erscheinen.</translation>
    </message>
    <message>
        <source>Last logged</source>
        <translation>Zuletzt aufgezeichnet</translation>
    </message>
    <message>
        <source>Fields when listening</source>
        <translation>Felder beim Mithören</translation>
    </message>
    <message>
        <source>A record does not name its fields or their units. If the other master never reads them, the manual&apos;s can be assumed.</source>
        <translation>Ein Datensatz nennt weder seine Felder noch deren Einheiten. Liest der andere Master sie nie, lassen sich die des Handbuchs annehmen.</translation>
    </message>
    <message>
        <source>As heard</source>
        <translation>Wie gehört</translation>
    </message>
    <message>
        <source>Assume the manual&apos;s, in µg/m³ and °C</source>
        <translation>Die des Handbuchs annehmen, in µg/m³ und °C</translation>
    </message>
    <message>
        <source>What the other master reads does not show the monitor&apos;s byte order.</source>
        <translation>Was der andere Master liest, zeigt die Bytereihenfolge des Messgeräts nicht.</translation>
    </message>
    <message>
        <source>Have it read input registers 0 to 5 once, or more of the values.</source>
        <translation>Lassen Sie ihn einmal die Eingangsregister 0 bis 5 lesen, oder mehr von den Werten.</translation>
    </message>
    <message>
        <source>The byte order is inferred from the values.</source>
        <translation>Die Bytereihenfolge ist aus den Werten erschlossen.</translation>
    </message>
    <message>
        <source>Concentrations are taken to be in %1.</source>
        <translation>Für Konzentrationen wird %1 angenommen.</translation>
    </message>
    <message>
        <source>Modbus does not tell the unit. Set it in the connection.</source>
        <translation>Modbus nennt die Einheit nicht. Stellen Sie sie in der Verbindung ein.</translation>
    </message>
    <message>
        <source>Transaction</source>
        <translation>Transaktion</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>A Modbus frame has 2 to 254 bytes without its framing.</source>
        <translation>Ein Modbus-Telegramm hat ohne Rahmen 2 bis 254 Bytes.</translation>
    </message>
    <message>
        <source>It went to every instrument, and gets no reply.</source>
        <translation>Es ging an alle Geräte und bekommt keine Antwort.</translation>
    </message>
    <message>
        <source>No reply was heard.</source>
        <translation>Es wurde keine Antwort gehört.</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Reply: %1</source>
        <translation>Antwort: %1</translation>
    </message>
    <message>
        <source>Another master sent “%1”.</source>
        <translation>Ein anderer Master hat „%1“ gesendet.</translation>
    </message>
    <message>
        <source>Another master sent “%1” to address %2.</source>
        <translation>Ein anderer Master hat „%1“ an Adresse %2 gesendet.</translation>
    </message>
    <message>
        <source>The type “%1” does not speak Modbus TCP.</source>
        <translation>Der Typ „%1“ spricht kein Modbus TCP.</translation>
    </message>
    <message>
        <source>Choose a Modbus type, or reach it through a device server with tcp:// or rfc2217://.</source>
        <translation>Wählen Sie einen Modbus-Typ, oder verbinden Sie über einen Geräteserver mit tcp:// oder rfc2217://.</translation>
    </message>
    <message>
        <source>There is nothing to listen to: a Modbus TCP server answers each client alone.</source>
        <translation>Es gibt nichts mitzuhören: Ein Modbus-TCP-Server antwortet jedem Client einzeln.</translation>
    </message>
    <message>
        <source>Connect read-only instead, or listen on the gateway&apos;s serial side.</source>
        <translation>Verbinden Sie stattdessen nur lesend, oder hören Sie auf der seriellen Seite des Gateways mit.</translation>
    </message>
    <message>
        <source>Modbus RTU needs 8 data bits.</source>
        <translation>Modbus RTU braucht 8 Datenbits.</translation>
    </message>
    <message>
        <source>The line is in use, so no break was sent.</source>
        <translation>Die Leitung ist belegt, daher wurde kein Break gesendet.</translation>
    </message>
    <message>
        <source>%1 cannot send a break.</source>
        <translation>%1 kann kein Break senden.</translation>
    </message>
    <message>
        <source>That needs a serial port, or rfc2217://.</source>
        <translation>Dazu ist eine serielle Schnittstelle oder rfc2217:// nötig.</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Break</translation>
    </message>
    <message>
        <source>A break gets no reply.</source>
        <translation>Auf ein Break kommt keine Antwort.</translation>
    </message>
    <message>
        <source>A break reaches every device on the line. Some restart on it, or change their baud rate.</source>
        <translation>Ein Break erreicht jedes Gerät an der Leitung. Manche starten daraufhin neu oder ändern ihre Baudrate.</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Nicht gehört</translation>
    </message>
    <message>
        <source>“%1” is not a network address.</source>
        <translation>„%1“ ist keine Netzwerkadresse.</translation>
    </message>
    <message>
        <source>Write it as tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST. Given HOST:PORT, Detect finds out which.</source>
        <translation>Schreiben Sie tcp://HOST:PORT, rfc2217://HOST:PORT oder modbus-tcp://HOST. Bei HOST:PORT findet „Erkennen“ heraus, was gilt.</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Anteil am Endwert</translation>
    </message>
    <message>
        <source>Add --listen-only on to any command, or use the command “listen”.</source>
        <translation>Ergänzen Sie einen Befehl um --listen-only on, oder verwenden Sie den Befehl „listen“.</translation>
    </message>
    <message>
        <source>This was the quick pass. If a unit is missing, add --patient.</source>
        <translation>Das war der schnelle Durchlauf. Fehlt ein Gerät, ergänzen Sie --patient.</translation>
    </message>
    <message>
        <source>Give each try its whole time-out. This takes minutes.</source>
        <translation>Jedem Versuch das volle Time-out geben. Das dauert Minuten.</translation>
    </message>
    <message>
        <source>Find what is on --port, which may be HOST:PORT</source>
        <translation>Finden, was an --port hängt; das kann HOST:PORT sein</translation>
    </message>
    <message>
        <source>This port does not tell its modem lines.</source>
        <translation>Diese Schnittstelle meldet ihre Steuerleitungen nicht.</translation>
    </message>
    <message>
        <source>Send a break of this length first.</source>
        <translation>Zuerst ein Break dieser Länge senden.</translation>
    </message>
    <message>
        <source>The modem lines</source>
        <translation>Die Steuerleitungen</translation>
    </message>
    <message>
        <source>Another master&apos;s traffic, then each address; sends nothing</source>
        <translation>Der Verkehr eines anderen Masters, dann jede Adresse; sendet nichts</translation>
    </message>
    <message>
        <source>Stop after this long, and not only at Ctrl+C.</source>
        <translation>Nach dieser Zeit aufhören, nicht erst bei Strg+C.</translation>
    </message>
    <message>
        <source>The data bits must be 7 or 8.</source>
        <translation>Die Datenbits müssen 7 oder 8 sein.</translation>
    </message>
    <message>
        <source>%1 must be on or off.</source>
        <translation>%1 muss on oder off sein.</translation>
    </message>
    <message>
        <source>A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].</source>
        <translation>Eine serielle Schnittstelle, tcp://HOST:PORT, rfc2217://HOST:PORT oder modbus-tcp://HOST[:PORT].</translation>
    </message>
    <message>
        <source>on: send nothing, and take the values from another master&apos;s traffic.</source>
        <translation>on: nichts senden und die Werte aus dem Verkehr eines anderen Masters nehmen.</translation>
    </message>
    <message>
        <source>The connection only listens, so the profile has only what the other master has read.</source>
        <translation>Die Verbindung hört nur mit, daher enthält das Profil nur, was der andere Master gelesen hat.</translation>
    </message>
    <message>
        <source>A simulated instrument for other programs to talk to. Give --instrument or --replay, and one of --pty, --port, --tcp and --modbus-tcp.</source>
        <translation>Ein simuliertes Gerät, mit dem andere Programme sprechen können. Geben Sie --instrument oder --replay an, dazu eines von --pty, --port, --tcp und --modbus-tcp.</translation>
    </message>
    <message>
        <source>The same as a Modbus TCP gateway, for the Modbus types.</source>
        <translation>Dasselbe als Modbus-TCP-Gateway, für die Modbus-Typen.</translation>
    </message>
    <message>
        <source>Give exactly one of --pty, --port, --tcp and --modbus-tcp.</source>
        <translation>Geben Sie genau eines von --pty, --port, --tcp und --modbus-tcp an.</translation>
    </message>
    <message>
        <source>Other programs get damaged frames wherever a byte is FF. Set it to raw mode, unless they use RFC 2217.</source>
        <translation>Andere Programme erhalten beschädigte Telegramme, sobald ein Byte FF ist. Stellen Sie ihn auf Raw-Modus, sofern sie nicht RFC 2217 verwenden.</translation>
    </message>
    <message>
        <source>Someone is using its terminal mode, which is not followed. Settings may have been changed.</source>
        <translation>Jemand verwendet seinen Terminalmodus, der nicht verfolgt wird. Einstellungen können geändert worden sein.</translation>
    </message>
    <message>
        <source>The other master reads only logged records, and the last is of %1.</source>
        <translation>Der andere Master liest nur aufgezeichnete Datensätze, und der letzte ist vom %1.</translation>
    </message>
    <message>
        <source>The monitor may have stopped logging, or its clock is wrong.</source>
        <translation>Das Messgerät zeichnet vielleicht nicht mehr auf, oder seine Uhr geht falsch.</translation>
    </message>
    <message>
        <source>These are not the live values, but the last logged record that the other master has read.</source>
        <translation>Das sind nicht die aktuellen Werte, sondern der letzte aufgezeichnete Datensatz, den der andere Master gelesen hat.</translation>
    </message>
    <message>
        <source>It is stamped %1.</source>
        <translation>Sein Zeitstempel ist %1.</translation>
    </message>
    <message>
        <source>If the server is no Modbus TCP gateway, it needs tcp://. Given HOST:PORT, Detect finds out.</source>
        <translation>Ist der Server kein Modbus-TCP-Gateway, braucht er tcp://. Bei HOST:PORT findet „Erkennen“ das heraus.</translation>
    </message>
    <message>
        <source>If the server is a Modbus TCP gateway, it needs modbus-tcp://. Detect finds out.</source>
        <translation>Ist der Server ein Modbus-TCP-Gateway, braucht er modbus-tcp://. „Erkennen“ findet das heraus.</translation>
    </message>
    <message>
        <source>What is heard at this address does not look like this kind of breaker.</source>
        <translation>Was an dieser Adresse zu hören ist, sieht nicht nach einem Leistungsschalter dieser Art aus.</translation>
    </message>
    <message>
        <source>mask write register</source>
        <translation>Register maskiert schreiben</translation>
    </message>
    <message>
        <source>read and write registers</source>
        <translation>Register lesen und schreiben</translation>
    </message>
    <message>
        <source>The same frame followed, too late to tell an acknowledgement from another try.</source>
        <translation>Dasselbe Telegramm folgte, zu spät, um eine Bestätigung von einem neuen Versuch zu unterscheiden.</translation>
    </message>
    <message>
        <source>A write was acknowledged whose request was not heard: %1.</source>
        <translation>Ein Schreibzugriff wurde bestätigt, dessen Anfrage nicht zu hören war: %1.</translation>
    </message>
    <message>
        <source>The line was probed all the same, so replies may have collided.</source>
        <translation>Die Leitung wurde trotzdem abgefragt; Antworten können kollidiert sein.</translation>
    </message>
    <message>
        <source>Check termination and earthing, and the other master&apos;s time-out.</source>
        <translation>Prüfen Sie Abschluss und Erdung sowie das Time-out des anderen Masters.</translation>
    </message>
    <message>
        <source>Something comes back, but no sound reply.</source>
        <translation>Es kommt etwas zurück, aber keine intakte Antwort.</translation>
    </message>
    <message>
        <source>It was no longer heard, so its state is as last seen.</source>
        <translation>Es war nicht mehr zu hören; sein Zustand ist der zuletzt gesehene.</translation>
    </message>
    <message>
        <source>This text has no frames of that instrument.</source>
        <translation>Dieser Text enthält keine Telegramme dieses Geräts.</translation>
    </message>
    <message>
        <source>It has frames of: %1.</source>
        <translation>Er enthält Telegramme von: %1.</translation>
    </message>
    <message>
        <source>No frames were found in this text.</source>
        <translation>In diesem Text wurden keine Telegramme gefunden.</translation>
    </message>
    <message>
        <source>It needs whole frames, as hex, as decimal bytes or as text.</source>
        <translation>Es braucht ganze Telegramme, in Hex, als dezimale Bytes oder als Text.</translation>
    </message>
    <message>
        <source>%1 (on a %2: %3)</source>
        <translation>%1 (bei einem %2: %3)</translation>
    </message>
    <message>
        <source>All the trouble is at address %1. Check that instrument.</source>
        <translation>Alle Störungen betreffen Adresse %1. Prüfen Sie dieses Gerät.</translation>
    </message>
    <message>
        <source>No reply, as expected after a broadcast</source>
        <translation>Keine Antwort, wie nach einem Broadcast zu erwarten</translation>
    </message>
    <message>
        <source>No reply, as expected after a wrong checksum</source>
        <translation>Keine Antwort, wie nach einer falschen Prüfsumme zu erwarten</translation>
    </message>
    <message>
        <source>Reply without its request: %1</source>
        <translation>Antwort ohne ihre Anfrage: %1</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>coil %1</source>
        <translation>Coil %1</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>inputs %1 to %2</source>
        <translation>Eingänge %1 bis %2</translation>
    </message>
    <message>
        <source>coils %1 to %2</source>
        <translation>Coils %1 bis %2</translation>
    </message>
    <message>
        <source>all off</source>
        <translation>alle aus</translation>
    </message>
    <message>
        <source>on: %1</source>
        <translation>ein: %1</translation>
    </message>
    <message>
        <source>signed: %1</source>
        <translation>mit Vorzeichen: %1</translation>
    </message>
    <message>
        <source>text: “%1”</source>
        <translation>Text: „%1“</translation>
    </message>
    <message>
        <source>float: %1</source>
        <translation>Gleitkomma: %1</translation>
    </message>
    <message>
        <source>float, low word first: %1</source>
        <translation>Gleitkomma, niederwertiges Wort zuerst: %1</translation>
    </message>
    <message>
        <source>No reply was expected, so nothing shows whether it took effect.</source>
        <translation>Es wurde keine Antwort erwartet; daher zeigt nichts, ob es gewirkt hat.</translation>
    </message>
    <message>
        <source>Some probes went out before it was heard.</source>
        <translation>Einige Suchanfragen gingen hinaus, bevor er zu hören war.</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>Protokoll: %1.</translation>
    </message>
    <message>
        <source>pcapng needs --output.</source>
        <translation>pcapng braucht --output.</translation>
    </message>
    <message>
        <source>Of a job or a text, the frames of this type.</source>
        <translation>Aus einem Einsatz oder Text die Telegramme dieses Typs.</translation>
    </message>
    <message>
        <source>Part of a job as CSV, or its frames as a capture or for Wireshark</source>
        <translation>Teil eines Einsatzes als CSV, oder seine Telegramme als Mitschnitt oder für Wireshark</translation>
    </message>
    <message>
        <source>The pcapng file to write.</source>
        <translation>Die zu schreibende pcapng-Datei.</translation>
    </message>
    <message>
        <source>Explain the frames of a capture, a job or any text</source>
        <translation>Die Telegramme eines Mitschnitts, Einsatzes oder beliebigen Texts erklären</translation>
    </message>
    <message>
        <source>--trigger needs --job, which keeps what it catches.</source>
        <translation>--trigger braucht --job, worin das Erfasste aufbewahrt wird.</translation>
    </message>
    <message>
        <source>With --job, keep the frames around each of these: %1. It may be repeated.</source>
        <translation>Mit --job die Telegramme rund um jedes dieser Ereignisse aufbewahren: %1. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>--interval needs --repeat.</source>
        <translation>--interval braucht --repeat.</translation>
    </message>
    <message>
        <source>Run it N times, or “forever”.</source>
        <translation>N-mal ausführen, oder „forever“.</translation>
    </message>
    <message>
        <source>With --repeat, from the start of one run to that of the next.</source>
        <translation>Mit --repeat: vom Beginn eines Laufs bis zu dem des nächsten.</translation>
    </message>
    <message>
        <source>Send the frames of a sequence, and check the replies</source>
        <translation>Die Telegramme einer Sequenz senden und die Antworten prüfen</translation>
    </message>
    <message>
        <source>[Modbus RTU on the wire: %1]</source>
        <translation>[Modbus RTU auf der Leitung: %1]</translation>
    </message>
    <message>
        <source>This file is not a pcapng file, so it was not replaced.</source>
        <translation>Diese Datei ist keine pcapng-Datei und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>The job has no frames.</source>
        <translation>Der Einsatz enthält keine Telegramme.</translation>
    </message>
    <message>
        <source>This file is not a ZIP archive, so it was not replaced.</source>
        <translation>Diese Datei ist kein ZIP-Archiv und wurde daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>%1 is too large for the archive.</source>
        <translation>%1 ist zu groß für das Archiv.</translation>
    </message>
</context>
<context>
    <name>fb::TrafficSurvey</name>
    <message>
        <source>Listening at %1</source>
        <translation>Mithören mit %1</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Höre mit</translation>
    </message>
</context>
<context>
    <name>fb::TrafficTab</name>
    <message>
        <source>No request has been heard yet.</source>
        <translation>Bisher wurde keine Anfrage gehört.</translation>
    </message>
</context>
<context>
    <name>fb::TrendCanvas</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to pan. Use the wheel, + and − to zoom.</source>
        <translation>Ziehen oder Pfeiltasten verschieben. Mausrad, + und − zoomen.</translation>
    </message>
    <message>
        <source>Tick a channel to chart it.</source>
        <translation>Haken Sie einen Kanal an, um ihn darzustellen.</translation>
    </message>
    <message>
        <source>No readings yet.</source>
        <translation>Noch keine Messwerte.</translation>
    </message>
</context>
<context>
    <name>fb::TrendView</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Follow the newest readings</source>
        <translation>Den neuesten Messwerten folgen</translation>
    </message>
    <message>
        <source>Pin a note (or double-click the chart)</source>
        <translation>Notiz anheften (oder Doppelklick ins Diagramm)</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>Als PNG speichern</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>fb::Trigger</name>
    <message>
        <source>“%1” is not a trigger.</source>
        <translation>„%1“ ist kein Trigger.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1 unter %2</translation>
    </message>
    <message>
        <source>A new warning or fault</source>
        <translation>Eine neue Warnung oder Störung</translation>
    </message>
    <message>
        <source>The finding “%1”</source>
        <translation>Der Befund „%1“</translation>
    </message>
    <message>
        <source>A frame with “%1”</source>
        <translation>Ein Telegramm mit „%1“</translation>
    </message>
    <message>
        <source>A line error</source>
        <translation>Ein Leitungsfehler</translation>
    </message>
    <message>
        <source>%1 is in “%2”, but the trigger&apos;s limit is in “%3”.</source>
        <translation>%1 ist in „%2“, die Grenze des Triggers aber in „%3“.</translation>
    </message>
</context>
<context>
    <name>fb::TriggerKeeper</name>
    <message>
        <source>Trigger on %1 at %2</source>
        <translation>Trigger an %1 um %2</translation>
    </message>
</context>
<context>
    <name>fb::TriggerTab</name>
    <message>
        <source>When</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Limit or text</source>
        <translation>Grenze oder Text</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>No trigger is armed.</source>
        <translation>Kein Trigger ist aktiv.</translation>
    </message>
    <message>
        <source>A finding appears</source>
        <translation>Ein Befund tritt auf</translation>
    </message>
    <message>
        <source>A value rises above</source>
        <translation>Ein Wert steigt über</translation>
    </message>
    <message>
        <source>A value falls below</source>
        <translation>Ein Wert fällt unter</translation>
    </message>
    <message>
        <source>A line error occurs</source>
        <translation>Ein Leitungsfehler tritt auf</translation>
    </message>
    <message>
        <source>A frame contains</source>
        <translation>Ein Telegramm enthält</translation>
    </message>
    <message>
        <source>Each hit keeps all frames and readings from a minute before to a minute after in the job, marks the chart, and notifies you. Nothing is sent for it.</source>
        <translation>Jeder Treffer bewahrt alle Telegramme und Messwerte von einer Minute davor bis eine Minute danach im Einsatz auf, markiert das Diagramm und benachrichtigt Sie. Dafür wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Aktivieren</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Part of its bytes or of its meaning</source>
        <translation>Teil seiner Bytes oder seiner Bedeutung</translation>
    </message>
    <message>
        <source>Any warning or fault, or a finding&apos;s key</source>
        <translation>Jede Warnung oder Störung, oder der Schlüssel eines Befunds</translation>
    </message>
    <message>
        <source>Fill in the field first.</source>
        <translation>Füllen Sie zuerst das Feld aus.</translation>
    </message>
    <message>
        <source>No values have been read yet.</source>
        <translation>Es wurden noch keine Werte gelesen.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Last hit</source>
        <translation>Letzter Treffer</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
</context>
<context>
    <name>fb::TriggerWatch</name>
    <message>
        <source>%1 has no findings.</source>
        <translation>%1 hat keine Befunde.</translation>
    </message>
    <message>
        <source>Passwords are masked in frames, so no trigger can match one.</source>
        <translation>Passwörter sind in Telegrammen maskiert; daher kann kein Trigger auf eines passen.</translation>
    </message>
    <message>
        <source>An instrument has at most %1 triggers.</source>
        <translation>Ein Gerät hat höchstens %1 Trigger.</translation>
    </message>
</context>
<context>
    <name>fb::UnitFindings</name>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not checked: it has not answered yet.</source>
        <translation>Nicht geprüft: Es hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>As last seen %1.</source>
        <translation>Wie zuletzt gesehen %1.</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>Tag, such as “Mill-Q3”</source>
        <translation>Kennzeichen, etwa „Mühle-Q3“</translation>
    </message>
    <message>
        <source>Its name in the plant, by which it is known across visits.</source>
        <translation>Sein Name in der Anlage, an dem es über Einsätze hinweg erkannt wird.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>%1 has this tag already.</source>
        <translation>%1 hat dieses Kennzeichen bereits.</translation>
    </message>
    <message>
        <source>Tag and name</source>
        <translation>Kennzeichen und Name</translation>
    </message>
    <message>
        <source>Earlier visits know this unit as “%1”. Under another tag they no longer count for it: changed settings, held outputs and due tests would go unnoticed. To change only what it is called, change its name.</source>
        <translation>Frühere Besuche kennen dieses Gerät als „%1“. Unter einem anderen Kennzeichen zählen sie nicht mehr dazu: Geänderte Einstellungen, gehaltene Ausgänge und fällige Prüfungen blieben unbemerkt. Soll es nur anders heißen, ändern Sie seinen Namen.</translation>
    </message>
    <message>
        <source>Change the tag</source>
        <translation>Kennzeichen ändern</translation>
    </message>
</context>
<context>
    <name>fb::ValueField</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>Erlaubt: %1.</translation>
    </message>
</context>
<context>
    <name>fb::Welcome</name>
    <message>
        <source>Or drop a job, a profile, a capture or a data file here.</source>
        <translation>Oder legen Sie hier einen Einsatz, ein Profil, einen Mitschnitt oder eine Datendatei ab.</translation>
    </message>
    <message>
        <source>Connect an instrument</source>
        <translation>Gerät verbinden</translation>
    </message>
    <message>
        <source>By serial port or device server. Connecting changes nothing in it.</source>
        <translation>Über seriellen Anschluss oder Geräteserver. Das Verbinden ändert nichts am Gerät.</translation>
    </message>
    <message>
        <source>Try the simulated ones</source>
        <translation>Simulierte Geräte ausprobieren</translation>
    </message>
    <message>
        <source>A dust monitor, a breaker, a water analyser and a flow controller.</source>
        <translation>Ein Staubmessgerät, ein Leistungsschalter, ein Wasseranalysator und ein Durchflussregler.</translation>
    </message>
</context>
<context>
    <name>fb::cli::Session</name>
    <message>
        <source>Nothing was written. Add --yes to go ahead.</source>
        <translation>Es wurde nichts geschrieben. Mit --yes geht es weiter.</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Passwort für %1:</translation>
    </message>
    <message>
        <source>Give it in FIELDBENCH_PASSWORD.</source>
        <translation>Übergeben Sie es in FIELDBENCH_PASSWORD.</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>„%1“ hat nicht die Form KEY=VALUE.</translation>
    </message>
    <message>
        <source>“%1” is there twice.</source>
        <translation>„%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>The settings in the job may be out of date.</source>
        <translation>Die Einstellungen im Einsatz sind möglicherweise veraltet.</translation>
    </message>
    <message>
        <source>--job and --capture need a file each.</source>
        <translation>--job und --capture brauchen je eine eigene Datei.</translation>
    </message>
    <message>
        <source>Stopping. Another Ctrl+C ends the program at once.</source>
        <translation>Wird angehalten. Ein weiteres Strg+C beendet das Programm sofort.</translation>
    </message>
    <message>
        <source>Standard output could not be written: the disk is full, or its reader has ended.</source>
        <translation>Die Standardausgabe ließ sich nicht schreiben: Der Datenträger ist voll, oder das lesende Programm ist beendet.</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit.</translation>
    </message>
    <message>
        <source>Write it as 2026-03-01 or 2026-03-01T14:30, on the instrument&apos;s clock.</source>
        <translation>Schreiben Sie 2026-03-01 oder 2026-03-01T14:30, nach der Uhr des Geräts.</translation>
    </message>
    <message>
        <source>Nothing was written. It needs --service as well as --yes.</source>
        <translation>Es wurde nichts geschrieben. Neben --yes ist --service nötig.</translation>
    </message>
    <message>
        <source>It was not unlocked.</source>
        <translation>Es wurde nicht entsperrt.</translation>
    </message>
    <message>
        <source>Nothing is recorded in the job.</source>
        <translation>Im Einsatz wird nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>The job may not have the state in which it was left.</source>
        <translation>Der Einsatz enthält vielleicht nicht den Zustand, in dem es hinterlassen wurde.</translation>
    </message>
</context>
<context>
    <name>fb::cli::SettingWriter</name>
    <message>
        <source>%1 changes along, from %2 to %3.</source>
        <translation>%1 ändert sich mit, von %2 auf %3.</translation>
    </message>
</context>
<context>
    <name>fb::cli::TerminalAttendant</name>
    <message>
        <source>Press Enter to finish.</source>
        <translation>Drücken Sie zum Abschließen die Eingabetaste.</translation>
    </message>
    <message>
        <source>%1? Enter alone skips it, and &lt; goes back.</source>
        <translation>%1? Die Eingabetaste allein überspringt, &lt; geht zurück.</translation>
    </message>
    <message>
        <source>%1? Enter alone skips it.</source>
        <translation>%1? Die Eingabetaste allein überspringt.</translation>
    </message>
</context>
<context>
    <name>fb::decoding::Pairer</name>
    <message>
        <source>The reply in line %1 is taken for that to line %2, but fits the request in line %3 too.</source>
        <translation>Die Antwort in Zeile %1 wird Zeile %2 zugeordnet, passt aber auch zur Anfrage in Zeile %3.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::AlarmLogView</name>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::Client</name>
    <message>
        <source>The monitor answers, but sent no report. Whether it has nothing to report is not known.</source>
        <translation>Der Monitor antwortet, hat aber keinen Bericht gesendet. Ob er nichts zu berichten hat, ist unbekannt.</translation>
    </message>
    <message>
        <source>The monitor is locked, which may be why. Unlock it with its password.</source>
        <translation>Das Gerät ist gesperrt; das kann der Grund sein. Entsperren Sie es mit seinem Passwort.</translation>
    </message>
    <message>
        <source>Look at the monitor&apos;s own screen, or try a longer time-out.</source>
        <translation>Sehen Sie auf dem Bildschirm des Monitors nach, oder versuchen Sie eine längere Wartezeit.</translation>
    </message>
    <message>
        <source>Lines that the monitor sends in a form that cannot be read were left out: %1.</source>
        <translation>Zeilen, die das Messgerät in unlesbarer Form sendet, wurden ausgelassen: %1.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DataDownload</name>
    <message>
        <source>The binary download failed, so the text form was used.</source>
        <translation>Der binäre Download schlug fehl, daher wurde die Textform benutzt.</translation>
    </message>
    <message>
        <source>Its last record differs from the text form.</source>
        <translation>Sein letzter Datensatz weicht von der Textform ab.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The monitor answers again once it has sent the rest of its report.</source>
        <translation>Das Gerät antwortet wieder, sobald es den Rest seines Berichts gesendet hat.</translation>
    </message>
    <message>
        <source>Record of %1</source>
        <translation>Datensatz vom %1</translation>
    </message>
    <message>
        <source>The report arrived damaged every time.</source>
        <translation>Der Bericht kam jedes Mal beschädigt an.</translation>
    </message>
    <message>
        <source>The download keeps breaking off after the record of %1.</source>
        <translation>Der Download bricht immer wieder nach dem Datensatz vom %1 ab.</translation>
    </message>
    <message>
        <source>Check the cable, or download from a later time.</source>
        <translation>Prüfen Sie das Kabel, oder laden Sie ab einem späteren Zeitpunkt.</translation>
    </message>
    <message>
        <source>The monitor has records, but sends none when its log is asked for.</source>
        <translation>Das Messgerät hat Datensätze, sendet aber keine, wenn sein Protokoll angefordert wird.</translation>
    </message>
    <message>
        <source>The monitor sends its newest record first, and part of the report arrived damaged.</source>
        <translation>Das Messgerät sendet den neuesten Datensatz zuerst, und ein Teil des Berichts kam beschädigt an.</translation>
    </message>
    <message>
        <source>The monitor sends its newest record first, so nothing shows whether it has any before %1.</source>
        <translation>Das Messgerät sendet den neuesten Datensatz zuerst; daher zeigt nichts, ob es welche vor %1 hat.</translation>
    </message>
    <message>
        <source>The monitor does not name its last record, so nothing shows whether it has any after %1.</source>
        <translation>Das Messgerät nennt seinen letzten Datensatz nicht; daher zeigt nichts, ob es welche nach %1 hat.</translation>
    </message>
    <message>
        <source>The log&apos;s header has other units or another order than the monitor&apos;s list of fields. The header was followed here. Live values follow the list, and may be wrong.</source>
        <translation>Die Kopfzeile des Protokolls hat andere Einheiten oder eine andere Reihenfolge als die Feldliste des Messgeräts. Hier gilt die Kopfzeile. Aktuelle Werte folgen der Liste und können falsch sein.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DataLogView</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>Daily means</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>Verlorene Stunden</translation>
    </message>
    <message>
        <source>No records yet.</source>
        <translation>Noch keine Datensätze.</translation>
    </message>
    <message>
        <source>Truncate (US EPA)</source>
        <translation>Abschneiden (US-EPA)</translation>
    </message>
    <message>
        <source>Records carry the end of their hour</source>
        <translation>Datensätze tragen das Ende ihrer Stunde</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>Show in the chart</source>
        <translation>Im Diagramm zeigen</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DateEvidence</name>
    <message>
        <source>“%1” can be read day first or month first.</source>
        <translation>„%1“ lässt sich mit Tag oder mit Monat zuerst lesen.</translation>
    </message>
    <message>
        <source>The date does not fit the chosen order of day and month.</source>
        <translation>Das Datum passt nicht zur gewählten Reihenfolge von Tag und Monat.</translation>
    </message>
    <message>
        <source>Line %1 has the month first, and line %2 the day.</source>
        <translation>Zeile %1 hat den Monat zuerst, Zeile %2 den Tag.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustActions</name>
    <message>
        <source>The data log is empty.</source>
        <translation>Das Datenprotokoll ist leer.</translation>
    </message>
    <message>
        <source>The alarm log is empty.</source>
        <translation>Das Alarmprotokoll ist leer.</translation>
    </message>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>Die Uhr springt von %1 auf %2.</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>einem ungültigen Datum</translation>
    </message>
    <message>
        <source>That is a large step. Is the monitor&apos;s time zone setting right?</source>
        <translation>Das ist ein großer Sprung. Stimmt die Zeitzone des Geräts?</translation>
    </message>
    <message>
        <source>The monitor did not follow the command.</source>
        <translation>Das Gerät ist dem Befehl nicht gefolgt.</translation>
    </message>
    <message>
        <source>The command was not repeated.</source>
        <translation>Der Befehl wurde nicht wiederholt.</translation>
    </message>
    <message>
        <source>The monitor showed no entries before or after. It may be locked.</source>
        <translation>Das Gerät zeigte weder vorher noch nachher Einträge. Es ist möglicherweise gesperrt.</translation>
    </message>
    <message>
        <source>The monitor reports: %1</source>
        <translation>Das Gerät meldet: %1</translation>
    </message>
    <message>
        <source>The monitor is unlocked.</source>
        <translation>Das Gerät ist entsperrt.</translation>
    </message>
    <message>
        <source>The monitor did not accept the password.</source>
        <translation>Das Gerät hat das Passwort nicht angenommen.</translation>
    </message>
    <message>
        <source>The monitor sent no settings report.</source>
        <translation>Das Gerät hat keinen Einstellungsbericht gesendet.</translation>
    </message>
    <message>
        <source>Outcome unknown: the manual does not give the monitor&apos;s state.</source>
        <translation>Ergebnis unbekannt: Das Handbuch nennt den Zustand des Monitors nicht.</translation>
    </message>
    <message>
        <source>Look at the monitor&apos;s own screen.</source>
        <translation>Sehen Sie auf dem Bildschirm des Monitors nach.</translation>
    </message>
    <message>
        <source>The monitor did not acknowledge it, and now sends no report.</source>
        <translation>Das Messgerät hat es nicht bestätigt und sendet jetzt keinen Bericht.</translation>
    </message>
    <message>
        <source>The log has new entries. Download it to see whether the old ones are gone.</source>
        <translation>Das Protokoll hat neue Einträge. Laden Sie es herunter, um zu sehen, ob die alten fort sind.</translation>
    </message>
    <message>
        <source>The monitor acknowledged the command, but sends no report. Whether the log is empty is not known: a locked monitor may be silent too.</source>
        <translation>Das Messgerät hat den Befehl bestätigt, sendet aber keinen Bericht. Ob das Protokoll leer ist, ist nicht bekannt: Auch ein gesperrtes Messgerät kann schweigen.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustDriver</name>
    <message>
        <source>The monitor&apos;s descriptors keep changing.</source>
        <translation>Die Deskriptoren des Geräts ändern sich ständig.</translation>
    </message>
    <message>
        <source>The monitor has not said which units it offers for this field.</source>
        <translation>Das Gerät hat nicht mitgeteilt, welche Einheiten es für dieses Feld anbietet.</translation>
    </message>
    <message>
        <source>The other concentration units may follow. They are read again afterwards.</source>
        <translation>Die anderen Konzentrationseinheiten folgen vielleicht. Sie werden danach neu gelesen.</translation>
    </message>
    <message>
        <source>Check the clock after changing the time zone.</source>
        <translation>Prüfen Sie nach dem Ändern der Zeitzone die Uhr.</translation>
    </message>
    <message>
        <source>The monitor is locked, which may be why. Unlock it with its password.</source>
        <translation>Das Gerät ist gesperrt; das kann der Grund sein. Entsperren Sie es mit seinem Passwort.</translation>
    </message>
    <message>
        <source>Data log</source>
        <translation>Datenprotokoll</translation>
    </message>
    <message>
        <source>The logged records. Downloading leaves the “new data” pointer of the site&apos;s logger alone.</source>
        <translation>Die gespeicherten Datensätze. Der Download lässt den Zeiger für „neue Daten“ des Loggers vor Ort unberührt.</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>Alarmprotokoll</translation>
    </message>
    <message>
        <source>What went wrong, and when.</source>
        <translation>Was wann schiefging.</translation>
    </message>
    <message>
        <source>If every reply fails, this monitor may use another rule: set the connection&apos;s checksum to “ignore”.</source>
        <translation>Scheitert jede Antwort, nutzt dieser Monitor vielleicht eine andere Regel: Stellen Sie die Prüfsumme der Verbindung auf „ignore“.</translation>
    </message>
    <message>
        <source>The monitor sent a report without entries. It is locked, so it may be holding them back.</source>
        <translation>Das Messgerät hat einen Bericht ohne Einträge gesendet. Es ist gesperrt und hält sie womöglich zurück.</translation>
    </message>
    <message>
        <source>The log ends before that, at %1.</source>
        <translation>Das Protokoll endet vorher, um %1.</translation>
    </message>
    <message>
        <source>This monitor numbers the choices of “%1” otherwise than its manual, so the write may select another one. The read-back will show which.</source>
        <translation>Dieses Messgerät nummeriert die Auswahl von „%1“ anders als sein Handbuch. Das Schreiben kann daher einen anderen Wert wählen; das Rücklesen zeigt, welchen.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustPanel</name>
    <message>
        <source>Settings report</source>
        <translation>Einstellungsbericht</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>Zum Lesen „Herunterladen“ drücken.</translation>
    </message>
    <message>
        <source>The records around this alarm have not been downloaded.</source>
        <translation>Die Datensätze um diesen Alarm sind nicht heruntergeladen.</translation>
    </message>
    <message>
        <source>Download them</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>The monitor&apos;s own report, with its sensor calibrations and control gains.</source>
        <translation>Der Bericht des Geräts, mit Sensorkalibrierungen und Reglerparametern.</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>Als Text speichern…</translation>
    </message>
    <message>
        <source>Read the report</source>
        <translation>Bericht lesen</translation>
    </message>
</context>
<context>
    <name>fb::ebam::DustSimulator</name>
    <message>
        <source>Changes need the password (1234)</source>
        <translation>Änderungen brauchen das Passwort (1234)</translation>
    </message>
    <message>
        <source>Left in terminal mode</source>
        <translation>Im Terminalmodus verblieben</translation>
    </message>
    <message>
        <source>XMODEM flavour</source>
        <translation>XMODEM-Variante</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Binary times count from</source>
        <translation>Binäre Zeiten zählen ab</translation>
    </message>
    <message>
        <source>A report begins only after 4 s</source>
        <translation>Ein Bericht beginnt erst nach 4 s</translation>
    </message>
    <message>
        <source>Reports need the password (1234)</source>
        <translation>Berichte brauchen das Passwort (1234)</translation>
    </message>
    <message>
        <source>An empty log gets no reply</source>
        <translation>Ein leeres Protokoll bleibt ohne Antwort</translation>
    </message>
    <message>
        <source>Its replies have another checksum</source>
        <translation>Seine Antworten haben eine andere Prüfsumme</translation>
    </message>
    <message>
        <source>It stays in a state that the manual does not give</source>
        <translation>Er bleibt in einem Zustand, den das Handbuch nicht nennt</translation>
    </message>
</context>
<context>
    <name>fb::ebam::FieldAudit</name>
    <message>
        <source>%1: reference</source>
        <translation>%1: Referenz</translation>
    </message>
    <message>
        <source>%1: the monitor&apos;s reading</source>
        <translation>%1: Messwert des Monitors</translation>
    </message>
    <message>
        <source>%1: limit</source>
        <translation>%1: Grenze</translation>
    </message>
    <message>
        <source>Field audit</source>
        <translation>Vor-Ort-Prüfung</translation>
    </message>
    <message>
        <source>Compares leak, temperature, pressure, flows and span with references. Any check can be skipped.</source>
        <translation>Vergleicht Leck, Temperatur, Druck, Durchflüsse und Spanne mit Referenzen. Jede Prüfung kann übersprungen werden.</translation>
    </message>
    <message>
        <source>%1 of %2 checks were made.</source>
        <translation>%1 von %2 Prüfungen wurden durchgeführt.</translation>
    </message>
    <message>
        <source>%1, as left</source>
        <translation>%1, hinterlassen</translation>
    </message>
    <message>
        <source>One operator&apos;s audit form</source>
        <translation>Prüfformular eines Betreibers</translation>
    </message>
    <message>
        <source>Check again as left</source>
        <translation>Nach dem Justieren erneut prüfen</translation>
    </message>
    <message>
        <source>What has failed</source>
        <translation>Was nicht bestanden hat</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1 is given as left, so the live value is no longer as found.</source>
        <translation>%1 ist als hinterlassen angegeben, daher ist der aktuelle Wert nicht mehr der vorgefundene.</translation>
    </message>
    <message>
        <source>Give the reading as found too, as “%1”.</source>
        <translation>Geben Sie auch den vorgefundenen Messwert an, als „%1“.</translation>
    </message>
    <message>
        <source>The leak check has failed, which may falsify this.</source>
        <translation>Die Dichtheitsprüfung ist nicht bestanden, was dies verfälschen kann.</translation>
    </message>
    <message>
        <source>No leak check went before it.</source>
        <translation>Es ging keine Dichtheitsprüfung voraus.</translation>
    </message>
    <message>
        <source>It was adjusted or repaired at the monitor.</source>
        <translation>Am Messgerät wurde justiert oder repariert.</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Hinterlassen</translation>
    </message>
    <message>
        <source>Mend any leak first, and then adjust at the monitor&apos;s own screen. The checks are then made again.</source>
        <translation>Beheben Sie zuerst ein Leck, und justieren Sie dann am Bildschirm des Messgeräts. Danach wird erneut geprüft.</translation>
    </message>
    <message>
        <source>It was adjusted or repaired</source>
        <translation>Es wurde justiert oder repariert</translation>
    </message>
    <message>
        <source>Give the reference as left too, as “%1”.</source>
        <translation>Geben Sie auch die Referenz nach der Justierung an, als „%1“.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::FileScanner</name>
    <message>
        <source>The file has a header, but no records.</source>
        <translation>Die Datei hat eine Kopfzeile, aber keine Datensätze.</translation>
    </message>
    <message>
        <source>It is longer than %1 bytes.</source>
        <translation>Sie ist länger als %1 Bytes.</translation>
    </message>
    <message>
        <source>It has more than %1 reports.</source>
        <translation>Sie enthält mehr als %1 Berichte.</translation>
    </message>
    <message>
        <source>No header was found, and no alarm or settings report.</source>
        <translation>Es wurde keine Kopfzeile gefunden und kein Alarm- oder Einstellungsbericht.</translation>
    </message>
    <message>
        <source>An E-BAM data file has a line like Time,ConcRT(ug/m3),ConcHR(ug/m3),… above its records.</source>
        <translation>Eine E-BAM-Datendatei hat über den Datensätzen eine Zeile wie Time,ConcRT(ug/m3),ConcHR(ug/m3),…</translation>
    </message>
    <message>
        <source>%1 of %2 lines cannot be read, so this must be another kind of file.</source>
        <translation>%1 von %2 Zeilen lassen sich nicht lesen, dies muss also eine andere Art von Datei sein.</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Standort %1</translation>
    </message>
    <message>
        <source>“%1” is not a date and time, so this alarm has none.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit, daher hat dieser Alarm keines.</translation>
    </message>
    <message>
        <source>The settings report ends early, within this line.</source>
        <translation>Der Einstellungsbericht endet vorzeitig in dieser Zeile.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ModbusDriver</name>
    <message>
        <source>The monitor&apos;s byte order keeps changing.</source>
        <translation>Die Bytereihenfolge des Geräts ändert sich ständig.</translation>
    </message>
    <message>
        <source>The device does not have the E-BAM&apos;s fixed test registers.</source>
        <translation>Das Gerät hat nicht die festen Testregister des E-BAM.</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>Prüfen Sie Adresse und Gerätetyp.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>How values lie in their registers. The maker does not say what each number means; Fieldbench finds out by itself.</source>
        <translation>Wie Werte in ihren Registern liegen. Der Hersteller erklärt die Nummern nicht; Fieldbench findet es selbst heraus.</translation>
    </message>
    <message>
        <source>Every other Modbus master reads wrong values until it is set to the new order.</source>
        <translation>Jeder andere Modbus-Master liest falsche Werte, bis er auf die neue Reihenfolge eingestellt ist.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>The number of fields in a record.</source>
        <translation>Die Zahl der Felder eines Datensatzes.</translation>
    </message>
    <message>
        <source>Digital sensor</source>
        <translation>Digitaler Sensor</translation>
    </message>
    <message>
        <source>Its model, part number and revision.</source>
        <translation>Modell, Teilenummer und Stand.</translation>
    </message>
    <message>
        <source>Set at the factory</source>
        <translation>Ab Werk eingestellt</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>Die Uhr springt von %1 auf %2.</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>einem ungültigen Datum</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>Letzter Datensatz</translation>
    </message>
    <message>
        <source>Modbus gives the newest record only. The whole log needs the 7500 protocol.</source>
        <translation>Modbus liefert nur den neuesten Datensatz. Das ganze Protokoll braucht das 7500-Protokoll.</translation>
    </message>
    <message>
        <source>Modbus does not tell its time zone, so this computer&apos;s is used, with any summer time.</source>
        <translation>Modbus nennt die Zeitzone nicht; es gilt die dieses Computers, mit etwaiger Sommerzeit.</translation>
    </message>
    <message>
        <source>Without its fixed test registers, the monitor&apos;s byte order is not known.</source>
        <translation>Ohne seine festen Testregister ist die Bytereihenfolge des Monitors unbekannt.</translation>
    </message>
    <message>
        <source>The monitor&apos;s clock could not be read, so its last hours are not known.</source>
        <translation>Die Uhr des Monitors konnte nicht gelesen werden, daher sind seine letzten Stunden unbekannt.</translation>
    </message>
    <message>
        <source>Its clock could not be read, so the record&apos;s time may be in UTC.</source>
        <translation>Seine Uhr konnte nicht gelesen werden; die Zeit des Datensatzes kann daher UTC sein.</translation>
    </message>
    <message>
        <source>Without its model&apos;s name, the monitor&apos;s map is not known.</source>
        <translation>Ohne den Modellnamen ist die Registerbelegung des Messgeräts nicht bekannt.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ModbusSimulator</name>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
</context>
<context>
    <name>fb::ebam::MonitorSurvey</name>
    <message>
        <source>Its alarm log did not come, or not whole. It may be empty.</source>
        <translation>Sein Alarmprotokoll kam nicht oder nicht vollständig. Es kann leer sein.</translation>
    </message>
    <message>
        <source>It does not say whether it is sampling.</source>
        <translation>Es sagt nicht, ob es eine Probe nimmt.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::Numbering</name>
    <message>
        <source>%1 was not written: the manual&apos;s number for %2 stands for %3 on this monitor.</source>
        <translation>%1 wurde nicht geschrieben: Die Nummer des Handbuchs für %2 steht bei diesem Messgerät für %3.</translation>
    </message>
    <message>
        <source>Set it on the monitor&apos;s own screen.</source>
        <translation>Stellen Sie es am Bildschirm des Messgeräts ein.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ProblemList</name>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>More lines or cells that were passed over: %1.</source>
        <translation>Weitere übergangene Zeilen oder Zellen: %1.</translation>
    </message>
    <message>
        <source>Lines between the records that hold no values were passed over: %1 (line %2).</source>
        <translation>Zeilen ohne Werte zwischen den Datensätzen wurden übergangen: %1 (Zeile %2).</translation>
    </message>
</context>
<context>
    <name>fb::ebam::QualitySummary</name>
    <message>
        <source>Completeness</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <translation>Verlorene Stunden</translation>
    </message>
    <message>
        <source>Rule and exclusions…</source>
        <translation>Regel und Ausschlüsse…</translation>
    </message>
    <message>
        <source>%1, %2 h: %3</source>
        <translation>%1, %2 h: %3</translation>
    </message>
    <message>
        <source>All %1 periods</source>
        <translation>Alle %1 Zeiträume</translation>
    </message>
</context>
<context>
    <name>fb::ebam::RecordReader</name>
    <message>
        <source>Its checksum is wrong, so the record is damaged.</source>
        <translation>Die Prüfsumme ist falsch; der Datensatz ist beschädigt.</translation>
    </message>
    <message>
        <source>It has %1 fields, but the header has %2.</source>
        <translation>Sie hat %1 Felder, die Kopfzeile aber %2.</translation>
    </message>
    <message>
        <source>The file ends within this record.</source>
        <translation>Die Datei endet mitten in diesem Datensatz.</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit.</translation>
    </message>
    <message>
        <source>“%1” under %2 is not a number with “%3” as its decimal mark.</source>
        <translation>„%1“ unter %2 ist keine Zahl mit „%3“ als Dezimalzeichen.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ReportReader</name>
    <message>
        <source>The report arrived damaged every time.</source>
        <translation>Der Bericht kam jedes Mal beschädigt an.</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>Prüfen Sie Baudrate und Parität, dann das Kabel.</translation>
    </message>
    <message>
        <source>Lines read: %1</source>
        <translation>Gelesene Zeilen: %1</translation>
    </message>
    <message>
        <source>The report was different every time.</source>
        <translation>Der Bericht war jedes Mal anders.</translation>
    </message>
    <message>
        <source>The monitor may be adding entries, or breaking off. Try again.</source>
        <translation>Das Messgerät fügt vielleicht Einträge hinzu oder bricht ab. Versuchen Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::RuleDialog</name>
    <message>
        <source>The file names no unit. It is</source>
        <translation>Die Datei nennt keine Einheit. Sie ist</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Excluded by hand</source>
        <translation>Von Hand ausgeschlossen</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>Erster Datensatz</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>Letzter Datensatz</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Which hours count</source>
        <translation>Welche Stunden zählen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Leave out of means and the zero test</source>
        <translation>Aus Mitteln und Nulltest auslassen</translation>
    </message>
    <message>
        <source>The job keeps all this, and its report shows it.</source>
        <translation>Der Einsatz speichert all dies, und sein Bericht zeigt es.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>An hour with another status counts, with a remark.</source>
        <translation>Eine Stunde mit einem anderen Status zählt, mit einer Bemerkung.</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Wie üblich</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Count them again</source>
        <translation>Wieder zählen</translation>
    </message>
</context>
<context>
    <name>fb::ebam::SettingsReportView</name>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Nur Unterschiede</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>A profile or a report…</source>
        <translation>Ein Profil oder ein Bericht…</translation>
    </message>
    <message>
        <source>That monitor is no longer connected.</source>
        <translation>Dieses Messgerät ist nicht mehr verbunden.</translation>
    </message>
    <message>
        <source>Reading settings</source>
        <translation>Lese Einstellungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>nicht verglichen</translation>
    </message>
    <message>
        <source>differs, belongs to one unit</source>
        <translation>weicht ab, gehört zu einem Gerät</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>%1 of %2 differ</source>
        <translation>%1 von %2 weichen ab</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ZeroProcedure</name>
    <message>
        <source>72-hour zero test</source>
        <translation>72-Stunden-Nulltest</translation>
    </message>
    <message>
        <source>Run the monitor for 72 hours behind a zero filter first. Unless you enter others, its last 72 hours and its present background are used.</source>
        <translation>Betreiben Sie den Monitor zuerst 72 Stunden hinter einem Nullfilter. Wenn Sie nichts anderes eingeben, gelten seine letzten 72 Stunden und sein jetziger Hintergrund.</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>Erster Datensatz</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>Letzter Datensatz</translation>
    </message>
    <message>
        <source>Write the new background</source>
        <translation>Neuen Hintergrund schreiben</translation>
    </message>
    <message>
        <source>“%1” is not a date and time.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit.</translation>
    </message>
    <message>
        <source>The monitor&apos;s background is %1 now, and no longer %2. Enter the one under which these records were taken.</source>
        <translation>Der Hintergrund des Monitors ist jetzt %1 und nicht mehr %2. Geben Sie den an, mit dem diese Datensätze aufgenommen wurden.</translation>
    </message>
    <message>
        <source>The log is incomplete.</source>
        <translation>Das Protokoll ist unvollständig.</translation>
    </message>
    <message>
        <source>This holds only if the records were taken behind a zero filter, under a background of %1.</source>
        <translation>Das gilt nur, wenn die Datensätze hinter einem Nullfilter und bei einem Hintergrund von %1 entstanden sind.</translation>
    </message>
    <message>
        <source>The zero test has failed, so a background from these records may falsify every concentration.</source>
        <translation>Der Nulltest ist nicht bestanden; ein Hintergrund aus diesen Datensätzen kann daher jede Konzentration verfälschen.</translation>
    </message>
    <message>
        <source>The new background was written and verified.</source>
        <translation>Der neue Hintergrund wurde geschrieben und bestätigt.</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>If the test passes</source>
        <translation>Wenn der Test bestanden ist</translation>
    </message>
    <message>
        <source>Even if it fails</source>
        <translation>Auch wenn er nicht bestanden ist</translation>
    </message>
    <message>
        <source>The background was not written.</source>
        <translation>Der Hintergrund wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>These records are not known to be of this monitor, so nothing was written.</source>
        <translation>Es ist nicht bekannt, dass diese Datensätze von diesem Messgerät stammen, daher wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The monitor&apos;s background is %1 now. If the records were taken under that one, cancel and enter it.</source>
        <translation>Der Hintergrund des Messgeräts ist jetzt %1. Wurden die Datensätze damit aufgenommen, brechen Sie ab und geben Sie ihn ein.</translation>
    </message>
    <message>
        <source>Largest standard deviation</source>
        <translation>Größte Standardabweichung</translation>
    </message>
    <message>
        <source>One operator&apos;s audit form</source>
        <translation>Prüfformular eines Betreibers</translation>
    </message>
</context>
<context>
    <name>fb::ebam::ZeroTestView</name>
    <message>
        <source>First record</source>
        <translation>Erster Datensatz</translation>
    </message>
    <message>
        <source>Last record</source>
        <translation>Letzter Datensatz</translation>
    </message>
    <message>
        <source>Valid hours</source>
        <translation>Gültige Stunden</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Detection limit</source>
        <translation>Nachweisgrenze</translation>
    </message>
    <message>
        <source>New background</source>
        <translation>Neuer Hintergrund</translation>
    </message>
    <message>
        <source>Run the monitor for 72 hours behind a zero filter, and choose those hours here.</source>
        <translation>Betreiben Sie das Gerät 72 Stunden hinter einem Nullfilter, und wählen Sie hier diese Stunden.</translation>
    </message>
    <message>
        <source>Record in the job</source>
        <translation>Im Einsatz aufzeichnen</translation>
    </message>
    <message>
        <source>Write the background…</source>
        <translation>Hintergrund schreiben…</translation>
    </message>
    <message>
        <source>Only the background of a test that has passed is written.</source>
        <translation>Nur der Hintergrund eines bestandenen Tests wird geschrieben.</translation>
    </message>
    <message>
        <source>The file names no serial number, so enter the background in the monitor&apos;s settings.</source>
        <translation>Die Datei nennt keine Seriennummer; geben Sie den Hintergrund daher in den Einstellungen des Messgeräts ein.</translation>
    </message>
    <message>
        <source>Connect the monitor %1 to write it.</source>
        <translation>Verbinden Sie das Messgerät %1, um ihn zu schreiben.</translation>
    </message>
    <message>
        <source>It is recorded in the job.</source>
        <translation>Er ist im Einsatz aufgezeichnet.</translation>
    </message>
    <message>
        <source>72-hour zero test</source>
        <translation>72-Stunden-Nulltest</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerClock</name>
    <message>
        <source>Its clock goes from %1 to %2.</source>
        <translation>Die Uhr springt von %1 auf %2.</translation>
    </message>
    <message>
        <source>an invalid date</source>
        <translation>einem ungültigen Datum</translation>
    </message>
    <message>
        <source>The clock may now be set in part. Set it again.</source>
        <translation>Die Uhr ist jetzt womöglich nur teilweise gestellt. Stellen Sie sie erneut.</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerDriver</name>
    <message>
        <source>Leakage level</source>
        <translation>Fehlerstromschwelle</translation>
    </message>
    <message>
        <source>Fault log</source>
        <translation>Störungsprotokoll</translation>
    </message>
    <message>
        <source>This breaker keeps its last fault only. Others are collected while it is connected.</source>
        <translation>Dieser Schalter behält nur seine letzte Störung. Weitere werden gesammelt, solange er verbunden ist.</translation>
    </message>
    <message>
        <source>Why and when the breaker tripped, with the voltages and currents at that moment.</source>
        <translation>Warum und wann der Schalter auslöste, mit den Spannungen und Strömen in diesem Moment.</translation>
    </message>
    <message>
        <source>Moving through the log is a write, which this read-only connection blocks.</source>
        <translation>Das Blättern im Protokoll ist ein Schreibzugriff, den diese Nur-Lese-Verbindung sperrt.</translation>
    </message>
    <message>
        <source>Its last fault could not be read.</source>
        <translation>Seine letzte Störung ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>Its register holds %1, which seems to be the number of a step and not its value.</source>
        <translation>Sein Register enthält %1; das scheint die Nummer einer Stufe zu sein und nicht ihr Wert.</translation>
    </message>
    <message>
        <source>Faults with an earlier stamp are left out: %1.</source>
        <translation>Fehler mit einem früheren Zeitstempel sind ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The breaker keeps its last fault only. Its count stands at %1.</source>
        <translation>Der Schalter behält nur die letzte Störung. Sein Zähler steht auf %1.</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerOperation</name>
    <message>
        <source>The breaker reports: %1.</source>
        <translation>Der Schalter meldet: %1.</translation>
    </message>
    <message>
        <source>The breaker closed, but did not stay closed.</source>
        <translation>Der Schalter hat eingeschaltet, blieb aber nicht eingeschaltet.</translation>
    </message>
    <message>
        <source>The breaker did not follow the command.</source>
        <translation>Der Schalter ist dem Befehl nicht gefolgt.</translation>
    </message>
    <message>
        <source>Read its fault log, and check it on site. The command was not repeated.</source>
        <translation>Lesen Sie sein Störungsprotokoll, und prüfen Sie ihn vor Ort. Der Befehl wurde nicht wiederholt.</translation>
    </message>
    <message>
        <source>Outcome unknown: it still measures %1 A.</source>
        <translation>Ergebnis unbekannt: Er misst noch %1 A.</translation>
    </message>
    <message>
        <source>Treat the circuit as live, and check at the breaker.</source>
        <translation>Behandeln Sie den Stromkreis als spannungsführend, und prüfen Sie am Schalter.</translation>
    </message>
    <message>
        <source>Its currents could not all be read, so they do not confirm that.</source>
        <translation>Nicht alle Ströme ließen sich lesen, sie bestätigen das also nicht.</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerPanel</name>
    <message>
        <source>Load, of Ir1</source>
        <translation>Last, bezogen auf Ir1</translation>
    </message>
    <message>
        <source>Trip curve</source>
        <translation>Auslösekennlinie</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerSearch</name>
    <message>
        <source>The device reports a frame rating of %1 A, so it is not this kind of breaker.</source>
        <translation>Das Gerät meldet die Baugröße %1 A und ist daher kein Schalter dieser Art.</translation>
    </message>
    <message>
        <source>Check the address and the instrument type.</source>
        <translation>Prüfen Sie Adresse und Gerätetyp.</translation>
    </message>
    <message>
        <source>Units from before 2018 start at 38400 baud.</source>
        <translation>Geräte von vor 2018 stehen ab Werk auf 38400 Baud.</translation>
    </message>
</context>
<context>
    <name>fb::matis::BreakerSimulator</name>
    <message>
        <source>Load current</source>
        <translation>Laststrom</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Fehlerstrom</translation>
    </message>
    <message>
        <source>Supply voltage</source>
        <translation>Netzspannung</translation>
    </message>
    <message>
        <source>Mechanism jammed</source>
        <translation>Antrieb klemmt</translation>
    </message>
    <message>
        <source>At the ends of the fault log, the cursor</source>
        <translation>Zeiger am Ende des Störungsprotokolls</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Bleibt stehen</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>Läuft um</translation>
    </message>
    <message>
        <source>Goes blank</source>
        <translation>Wird leer</translation>
    </message>
    <message>
        <source>Move the cursor to record</source>
        <translation>Zeiger auf Eintrag setzen</translation>
    </message>
    <message>
        <source>It takes 12 s to close</source>
        <translation>Das Einschalten dauert 12 s</translation>
    </message>
    <message>
        <source>Its faults other than overloads have no date</source>
        <translation>Seine Fehler außer Überlast haben kein Datum</translation>
    </message>
    <message>
        <source>It writes with function 16 only</source>
        <translation>Er schreibt nur mit Funktion 16</translation>
    </message>
    <message>
        <source>It lacks the reserved registers</source>
        <translation>Ihm fehlen die reservierten Register</translation>
    </message>
    <message>
        <source>It lacks the power registers</source>
        <translation>Ihm fehlen die Leistungsregister</translation>
    </message>
    <message>
        <source>Inject a current</source>
        <translation>Prüfstrom einspeisen</translation>
    </message>
    <message>
        <source>Inject a residual current</source>
        <translation>Fehlerstrom einspeisen</translation>
    </message>
    <message>
        <source>The long-time delay applies at</source>
        <translation>Die Überlastverzögerung gilt bei</translation>
    </message>
    <message>
        <source>The injection set has stopped at %1 s (%2 ms).</source>
        <translation>Das Prüfgerät hat bei %1 s (%2 ms) gestoppt.</translation>
    </message>
    <message>
        <source>The injection set has been on for %1 s.</source>
        <translation>Das Prüfgerät speist seit %1 s ein.</translation>
    </message>
    <message>
        <source>The injection set waits for the breaker to be closed.</source>
        <translation>Das Prüfgerät wartet darauf, dass der Schalter geschlossen wird.</translation>
    </message>
    <message>
        <source>The injection set is off. Switch it on in the Simulator tab.</source>
        <translation>Das Prüfgerät ist aus. Schalten Sie es im Reiter Simulator ein.</translation>
    </message>
</context>
<context>
    <name>fb::matis::CurveEditor</name>
    <message>
        <source>Trip curve</source>
        <translation>Auslösekennlinie</translation>
    </message>
    <message>
        <source>In the breaker</source>
        <translation>Im Schalter</translation>
    </message>
    <message>
        <source>Staged</source>
        <translation>Vorgemerkt</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>sofort</translation>
    </message>
    <message>
        <source>The settings show once the instrument is connected.</source>
        <translation>Die Einstellungen erscheinen, sobald das Gerät verbunden ist.</translation>
    </message>
    <message>
        <source>The curve needs all five settings in amperes and seconds.</source>
        <translation>Die Kennlinie braucht alle fünf Einstellungen in Ampere und Sekunden.</translation>
    </message>
    <message>
        <source>The curve shows once the other master has read all five settings.</source>
        <translation>Die Kennlinie erscheint, sobald der andere Master alle fünf Einstellungen gelesen hat.</translation>
    </message>
</context>
<context>
    <name>fb::matis::CurveTab</name>
    <message>
        <source>The delay applies at</source>
        <translation>Verzögerung gilt bei</translation>
    </message>
    <message>
        <source>The manual does not say. Some makers refer the delay to 2 × Ir1, which trips nine times sooner.</source>
        <translation>Das Handbuch sagt es nicht. Manche Hersteller beziehen die Verzögerung auf 2 × Ir1; das löst neunmal früher aus.</translation>
    </message>
    <message>
        <source>Show logged faults</source>
        <translation>Störungen einzeichnen</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>Als PNG speichern</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultHistory</name>
    <message>
        <source>New fault: %1.</source>
        <translation>Neue Störung: %1.</translation>
    </message>
    <message>
        <source>Earlier faults that were overwritten before they could be read: %1.</source>
        <translation>Frühere Störungen, die vor dem Lesen überschrieben wurden: %1.</translation>
    </message>
    <message>
        <source>It shows no fault.</source>
        <translation>Er zeigt keine Störung.</translation>
    </message>
    <message>
        <source>Last fault: %1.</source>
        <translation>Letzte Störung: %1.</translation>
    </message>
    <message>
        <source>Its log may hold a later one. Download the fault log to be sure.</source>
        <translation>Das Störungsprotokoll kann eine spätere enthalten. Laden Sie es herunter, um sicherzugehen.</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultLogView</name>
    <message>
        <source>Raw codes</source>
        <translation>Rohcodes</translation>
    </message>
    <message>
        <source>No entries.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>Press Download to read it.</source>
        <translation>Zum Lesen „Herunterladen“ drücken.</translation>
    </message>
    <message>
        <source>These are the faults that it has shown by itself. Download gets the whole log.</source>
        <translation>Dies sind die Störungen, die er von sich aus gezeigt hat. Herunterladen holt das ganze Protokoll.</translation>
    </message>
</context>
<context>
    <name>fb::matis::FaultWalk</name>
    <message>
        <source>Faults read: %1</source>
        <translation>Gelesene Störungen: %1</translation>
    </message>
    <message>
        <source>The fault log did not end within %1 steps.</source>
        <translation>Das Störungsprotokoll endete nicht innerhalb von %1 Schritten.</translation>
    </message>
    <message>
        <source>The breaker took no step through its log, so it may hold more faults than are shown.</source>
        <translation>Der Schalter hat in seinem Protokoll nicht geblättert; es kann mehr Störungen enthalten als gezeigt.</translation>
    </message>
    <message>
        <source>The breaker stopped answering the steps through its log. That may be its end, or it may hold more faults than are shown.</source>
        <translation>Der Schalter hat die Schritte durch sein Protokoll nicht mehr beantwortet. Das kann dessen Ende sein, oder es enthält mehr Fehler als gezeigt.</translation>
    </message>
    <message>
        <source>The breaker refused parts of some records, so a fault may be shown twice.</source>
        <translation>Der Schalter hat Teile einiger Einträge verweigert, daher kann eine Störung doppelt erscheinen.</translation>
    </message>
</context>
<context>
    <name>fb::matis::InjectionTest</name>
    <message>
        <source>%1: trip time</source>
        <translation>%1: Auslösezeit</translation>
    </message>
    <message>
        <source>Give one time for each run: the breaker shows only its last fault.</source>
        <translation>Geben Sie je Lauf eine Zeit an: Der Schalter zeigt nur seine letzte Störung.</translation>
    </message>
    <message>
        <source>Or give none, and enter each at the terminal after its injection.</source>
        <translation>Oder geben Sie keine an, und tippen Sie jede nach ihrer Einspeisung am Terminal ein.</translation>
    </message>
    <message>
        <source>%1: inject %2</source>
        <translation>%1: %2 einspeisen</translation>
    </message>
    <message>
        <source>Close the breaker yourself if it is open.</source>
        <translation>Schließen Sie den Schalter selbst, wenn er offen ist.</translation>
    </message>
    <message>
        <source>Expected: %1. Enter the set&apos;s time, or 0 if it did not trip.</source>
        <translation>Erwartet: %1. Geben Sie die Zeit des Prüfgeräts ein, oder 0, wenn er nicht ausgelöst hat.</translation>
    </message>
    <message>
        <source>Trip time</source>
        <translation>Auslösezeit</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>%1 of %2 points were tested.</source>
        <translation>%1 von %2 Punkten wurden geprüft.</translation>
    </message>
    <message>
        <source>The breaker is not closed. Fieldbench leaves that to you.</source>
        <translation>Der Schalter ist nicht geschlossen. Das überlässt Fieldbench Ihnen.</translation>
    </message>
    <message>
        <source>The test has ended, since the settings were changed: %1.</source>
        <translation>Die Prüfung ist beendet, da die Einstellungen geändert wurden: %1.</translation>
    </message>
</context>
<context>
    <name>fb::matis::LeakageTest</name>
    <message>
        <source>Longest time at %1 × the level</source>
        <translation>Längste Zeit bei %1 × Schwelle</translation>
    </message>
    <message>
        <source>Usual practice, known at second hand: %1 ms, or %2 ms if delayed</source>
        <translation>Übliche Praxis, aus zweiter Hand: %1 ms, verzögert %2 ms</translation>
    </message>
    <message>
        <source>It is a delayed type</source>
        <translation>Verzögerter Typ</translation>
    </message>
    <message>
        <source>Residual current test</source>
        <translation>Fehlerstromprüfung</translation>
    </message>
    <message>
        <source>A sheet for a residual current tester, from the breaker&apos;s level. You enter the tester&apos;s times, and the fault record shows why it tripped. Fieldbench never closes the breaker.</source>
        <translation>Ein Prüfplan für ein Fehlerstromprüfgerät, nach der Schwelle des Schalters. Sie geben die Zeiten des Prüfgeräts ein, und der Störungseintrag zeigt, warum er ausgelöst hat. Fieldbench schließt den Schalter nie.</translation>
    </message>
    <message>
        <source>The sheet needs the leakage level in milliamperes.</source>
        <translation>Der Prüfplan braucht die Fehlerstromschwelle in Milliampere.</translation>
    </message>
    <message>
        <source>Disconnect the load, whose own leakage would add to the tester&apos;s.</source>
        <translation>Trennen Sie die Last, deren Ableitstrom sich zu dem des Prüfgeräts addieren würde.</translation>
    </message>
    <message>
        <source>Its level tracks the standing leakage, so it may not be the one that is set.</source>
        <translation>Seine Schwelle folgt dem ständigen Ableitstrom und kann daher von der eingestellten abweichen.</translation>
    </message>
</context>
<context>
    <name>fb::matis::SelectivityBox</name>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Which feeds which</source>
        <translation>Wer speist wen</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Keine von beiden</translation>
    </message>
    <message>
        <source>It feeds this one</source>
        <translation>Er speist diesen</translation>
    </message>
    <message>
        <source>This one feeds it</source>
        <translation>Dieser speist ihn</translation>
    </message>
    <message>
        <source>Stage the nearest selective settings</source>
        <translation>Nächste selektive Einstellung vormerken</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Both must be connected.</source>
        <translation>Beide müssen verbunden sein.</translation>
    </message>
    <message>
        <source>No leakage level that this breaker offers is selective.</source>
        <translation>Keine Fehlerstromschwelle, die dieser Schalter bietet, ist selektiv.</translation>
    </message>
    <message>
        <source>Staged, not written. Fieldbench knows neither cable nor load: compare it with the protection study first.</source>
        <translation>Vorgemerkt, nicht geschrieben. Fieldbench kennt weder Kabel noch Last: Vergleichen Sie das zuerst mit dem Schutzkonzept.</translation>
    </message>
</context>
<context>
    <name>fb::matis::TripTest</name>
    <message>
        <source>Usual practice, known at second hand</source>
        <translation>Übliche Praxis, aus zweiter Hand</translation>
    </message>
    <message>
        <source>The delay applies at</source>
        <translation>Verzögerung gilt bei</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>Ermitteln</translation>
    </message>
    <message>
        <source>Ir1, if it shows only a step</source>
        <translation>Ir1, wenn er nur eine Stufe zeigt</translation>
    </message>
    <message>
        <source>Long-time test current</source>
        <translation>Prüfstrom Überlast</translation>
    </message>
    <message>
        <source>Short-time test current</source>
        <translation>Prüfstrom Kurzzeit</translation>
    </message>
    <message>
        <source>Long-time tolerance</source>
        <translation>Toleranz Überlast</translation>
    </message>
    <message>
        <source>A related breaker with the same ranges</source>
        <translation>Ein verwandter Schalter mit denselben Bereichen</translation>
    </message>
    <message>
        <source>Short-time tolerance</source>
        <translation>Toleranz Kurzzeit</translation>
    </message>
    <message>
        <source>Opening time</source>
        <translation>Öffnungszeit</translation>
    </message>
    <message>
        <source>Trip test</source>
        <translation>Auslöseprüfung</translation>
    </message>
    <message>
        <source>A sheet for an injection set, from the breaker&apos;s settings. You enter the set&apos;s times, and the fault record shows which stage tripped. Isolate the breaker from supply and load first. Fieldbench never closes it.</source>
        <translation>Ein Prüfplan für ein Stromprüfgerät, nach den Einstellungen des Schalters. Sie geben die Zeiten des Prüfgeräts ein, und der Störungseintrag zeigt, welche Stufe ausgelöst hat. Trennen Sie den Schalter zuerst von Netz und Last. Fieldbench schließt ihn nie.</translation>
    </message>
    <message>
        <source>The breaker gives its Ir1 itself, as %1 A.</source>
        <translation>Der Schalter nennt sein Ir1 selbst, mit %1 A.</translation>
    </message>
    <message>
        <source>The sheet needs all five settings in amperes and seconds.</source>
        <translation>Der Prüfplan braucht alle fünf Einstellungen in Ampere und Sekunden.</translation>
    </message>
    <message>
        <source>If the breaker shows only a step for Ir1, enter its amperes.</source>
        <translation>Zeigt der Schalter für Ir1 nur eine Stufe, geben Sie deren Ampere ein.</translation>
    </message>
    <message>
        <source>Inject through two poles in series, or the leakage protection trips first.</source>
        <translation>Speisen Sie über zwei Pole in Reihe ein, sonst löst der Fehlerstromschutz zuerst aus.</translation>
    </message>
    <message>
        <source>Let the breaker cool after an earlier long-time trip.</source>
        <translation>Lassen Sie den Schalter nach einer Überlastauslösung abkühlen.</translation>
    </message>
    <message>
        <source>It would fit a delay at %1 × Ir1. If that is this breaker&apos;s curve, choose it and test again.</source>
        <translation>Sie würde zu einer Verzögerung bei %1 × Ir1 passen. Ist das die Kennlinie dieses Schalters, wählen Sie sie und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Its long-time delay applies at %1 × Ir1, which is kept for this breaker.</source>
        <translation>Seine Überlastverzögerung gilt bei %1 × Ir1, was für diesen Schalter gespeichert wird.</translation>
    </message>
</context>
<context>
    <name>fb::modbus::Server</name>
    <message>
        <source>It reads at most 32 registers at a time</source>
        <translation>Es liest höchstens 32 Register auf einmal</translation>
    </message>
    <message>
        <source>It answers each write with “accepted, still working”</source>
        <translation>Es beantwortet jedes Schreiben mit „angenommen, noch in Arbeit“</translation>
    </message>
    <message>
        <source>A gateway reports 0B for each write and each silence</source>
        <translation>Ein Gateway meldet 0B bei jedem Schreiben und jedem Schweigen</translation>
    </message>
    <message>
        <source>A gateway reports 0B for everything</source>
        <translation>Ein Gateway meldet 0B auf alles</translation>
    </message>
    <message>
        <source>Another master asks just before every third reply</source>
        <translation>Ein anderer Master fragt kurz vor jeder dritten Antwort</translation>
    </message>
</context>
<context>
    <name>fb::sierra::BusTable</name>
    <message>
        <source>Type a setpoint into its cell, and press Enter.</source>
        <translation>Sollwert in die Zelle tippen, dann Eingabetaste.</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>Alle stoppen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>Gas</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Anteil am Endwert</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>“%1” sets its flow now.</source>
        <translation>„%1“ stellt gerade seinen Durchfluss ein.</translation>
    </message>
    <message>
        <source>%1: the setpoint was written and read back.</source>
        <translation>%1: Der Sollwert wurde geschrieben und zurückgelesen.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowCalibration</name>
    <message>
        <source>a flow for each setpoint, in the controller&apos;s unit</source>
        <translation>ein Durchfluss je Sollwert, in der Einheit des Reglers</translation>
    </message>
    <message>
        <source>References as found</source>
        <translation>Referenzwerte, vorgefunden</translation>
    </message>
    <message>
        <source>References as left</source>
        <translation>Referenzwerte, hinterlassen</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Compares several flows, up and down, with a reference meter in series. Let the controller warm up for 15 minutes first. It ends with the flow stopped.</source>
        <translation>Vergleicht mehrere Durchflüsse, aufwärts und abwärts, mit einem Referenzgerät in Reihe. Lassen Sie den Regler zuerst 15 Minuten warm werden. Am Ende wird der Durchfluss gestoppt.</translation>
    </message>
    <message>
        <source>Flow calibration</source>
        <translation>Durchflusskalibrierung</translation>
    </message>
    <message>
        <source>There are %1 setpoints, but %2 references.</source>
        <translation>Es gibt %1 Sollwerte, aber %2 Referenzwerte.</translation>
    </message>
    <message>
        <source>A calibration has at most %1 points.</source>
        <translation>Eine Kalibrierung hat höchstens %1 Punkte.</translation>
    </message>
    <message>
        <source>%1 %, down</source>
        <translation>%1 %, abwärts</translation>
    </message>
    <message>
        <source>%1 %, up</source>
        <translation>%1 %, aufwärts</translation>
    </message>
    <message>
        <source>Gas flows at a setpoint of %1. Enter what the reference meter reads.</source>
        <translation>Gas fließt mit einem Sollwert von %1. Geben Sie die Anzeige des Referenzgeräts ein.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Gas flows at up to %1, and once more after an adjustment. The flow is stopped at the end.</source>
        <translation>Gas fließt mit bis zu %1, und nach einer Justierung noch einmal. Am Ende wird der Durchfluss gestoppt.</translation>
    </message>
    <message>
        <source>Going to %1</source>
        <translation>Anfahren von %1</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control?</source>
        <translation>Ist die Gasversorgung offen, und ist das Gerät für digitale Ansteuerung konfiguriert?</translation>
    </message>
    <message>
        <source>Entered: %1</source>
        <translation>Eingegeben: %1</translation>
    </message>
    <message>
        <source>The controller does not give its span.</source>
        <translation>Der Regler nennt seine Spanne nicht.</translation>
    </message>
    <message>
        <source>It needs a steady reading and a reference at every point that was made.</source>
        <translation>Dazu braucht es an jedem gemessenen Punkt einen stabilen Wert und eine Referenz.</translation>
    </message>
    <message>
        <source>The errors are too small to improve on.</source>
        <translation>Die Abweichungen sind zu klein, um sie zu verbessern.</translation>
    </message>
    <message>
        <source>The zero is off too, which the span cannot correct.</source>
        <translation>Auch der Nullpunkt weicht ab, was die Spanne nicht korrigieren kann.</translation>
    </message>
    <message>
        <source>The points do not lie on a line, so no span will bring them all within the limit. Check the references that were entered.</source>
        <translation>Die Punkte liegen nicht auf einer Geraden, daher bringt keine Spanne alle in die Grenze. Prüfen Sie die eingegebenen Referenzwerte.</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullabgleich</translation>
    </message>
    <message>
        <source>By the fit, it reads %1 at no flow. To zero it, shut off the gas before and after it.</source>
        <translation>Nach der Ausgleichsgeraden zeigt er ohne Durchfluss %1. Sperren Sie zum Nullabgleich das Gas davor und dahinter ab.</translation>
    </message>
    <message>
        <source>The gas is shut off</source>
        <translation>Das Gas ist abgesperrt</translation>
    </message>
    <message>
        <source>It was not zeroed. Shut off the gas, zero it, and calibrate again.</source>
        <translation>Es erfolgte kein Nullabgleich. Sperren Sie das Gas ab, gleichen Sie den Nullpunkt ab, und kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>Open the gas again, for the points as left.</source>
        <translation>Öffnen Sie das Gas wieder, für die Punkte nach der Justierung.</translation>
    </message>
    <message>
        <source>The gas is on</source>
        <translation>Das Gas ist offen</translation>
    </message>
    <message>
        <source>Zeroing did not succeed.</source>
        <translation>Der Nullabgleich ist nicht gelungen.</translation>
    </message>
    <message>
        <source>span error %1 %</source>
        <translation>Spannenfehler %1 %</translation>
    </message>
    <message>
        <source>zero error %1 % FS</source>
        <translation>Nullpunktfehler %1 % FS</translation>
    </message>
    <message>
        <source>linearity %1 % FS</source>
        <translation>Linearität %1 % FS</translation>
    </message>
    <message>
        <source>hysteresis %1 % FS</source>
        <translation>Hysterese %1 % FS</translation>
    </message>
    <message>
        <source>As found: %1.</source>
        <translation>Vorgefunden: %1.</translation>
    </message>
    <message>
        <source>As left: %1.</source>
        <translation>Hinterlassen: %1.</translation>
    </message>
    <message>
        <source>%1 of %2 points were measured.</source>
        <translation>%1 von %2 Punkten wurden gemessen.</translation>
    </message>
    <message>
        <source>The gas flows until then.</source>
        <translation>Bis dahin fließt das Gas.</translation>
    </message>
    <message>
        <source>Full scale: %1.</source>
        <translation>Endwert: %1.</translation>
    </message>
    <message>
        <source>Without zeroing, the new span would make the errors larger. Zeroing needs the gas shut off.</source>
        <translation>Ohne Nullabgleich würde die neue Spanne die Abweichungen vergrößern. Zum Nullabgleich muss das Gas abgesperrt sein.</translation>
    </message>
    <message>
        <source>The controller is back, and the test can go on.</source>
        <translation>Der Regler ist wieder da, und die Prüfung kann weitergehen.</translation>
    </message>
    <message>
        <source>Span as left: %1.</source>
        <translation>Hinterlassene Spanne: %1.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowDriver</name>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Anteil am Endwert</translation>
    </message>
    <message>
        <source>The setpoint is below the control range.</source>
        <translation>Der Sollwert liegt unter dem Regelbereich.</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>Unter 5 % vom Endwert bleibt das Ventil zu.</translation>
    </message>
    <message>
        <source>The flow does not follow the setpoint.</source>
        <translation>Der Durchfluss folgt dem Sollwert nicht.</translation>
    </message>
    <message>
        <source>Is the gas supply on, and is the unit configured for digital control? A setpoint left on without gas can damage it.</source>
        <translation>Ist die Gasversorgung offen, und ist das Gerät für digitale Steuerung konfiguriert? Ein Sollwert ohne Gas kann es beschädigen.</translation>
    </message>
    <message>
        <source>Is the unit configured for digital control? Otherwise the valve leaks, or the zero has drifted.</source>
        <translation>Ist das Gerät für digitale Steuerung konfiguriert? Sonst ist das Ventil undicht oder der Nullpunkt gedriftet.</translation>
    </message>
    <message>
        <source>The flow follows the setpoint again.</source>
        <translation>Der Durchfluss folgt dem Sollwert wieder.</translation>
    </message>
    <message>
        <source>This span is more than 20 % from 1, which is unusual.</source>
        <translation>Diese Spanne weicht mehr als 20 % von 1 ab; das ist ungewöhnlich.</translation>
    </message>
    <message>
        <source>Setpoints work only on units that are configured for digital control.</source>
        <translation>Sollwerte wirken nur bei Geräten, die für digitale Steuerung konfiguriert sind.</translation>
    </message>
    <message>
        <source>Leave the flow on?</source>
        <translation>Gas weiter fließen lassen?</translation>
    </message>
    <message>
        <source>The controller keeps its setpoint when Fieldbench has gone. A setpoint left on without gas can damage it.</source>
        <translation>Der Regler behält seinen Sollwert, wenn Fieldbench beendet ist. Ein Sollwert ohne Gas kann ihn beschädigen.</translation>
    </message>
    <message>
        <source>This unit does not say in which unit it measures.</source>
        <translation>Dieses Gerät nennt nicht, in welcher Einheit es misst.</translation>
    </message>
    <message>
        <source>Read it off its label.</source>
        <translation>Lesen Sie sie vom Typenschild ab.</translation>
    </message>
    <message>
        <source>This unit gives no setpoint. It may be a meter, which has no valve.</source>
        <translation>Dieses Gerät liefert keinen Sollwert. Es kann ein Messgerät ohne Ventil sein.</translation>
    </message>
    <message>
        <source>Its unit of flow has not been heard.</source>
        <translation>Seine Durchflusseinheit wurde nicht gehört.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowPanel</name>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>All on this port</source>
        <translation>Alle an diesem Anschluss</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullabgleich</translation>
    </message>
    <message>
        <source>1. Let the controller warm up for 15 minutes.
2. Stop the flow, and shut off the gas before and after it.
3. Zero it. Fieldbench checks first that the setpoint is off and the reading steady.</source>
        <translation>1. Lassen Sie den Regler 15 Minuten warmlaufen.
2. Stoppen Sie den Durchfluss, und sperren Sie das Gas davor und dahinter ab.
3. Gleichen Sie ab. Fieldbench prüft zuerst, ob der Sollwert null und der Messwert ruhig ist.</translation>
    </message>
    <message>
        <source>Reset zero</source>
        <translation>Nullpunkt zurücksetzen</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>No total yet.</source>
        <translation>Noch keine Summe.</translation>
    </message>
    <message>
        <source>Start the total afresh</source>
        <translation>Summe neu beginnen</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowProgramme</name>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>SETPOINT:RAMP:HOLD, with spaces between the rows; times in seconds</source>
        <translation>SOLLWERT:RAMPE:HALTEN, mit Leerzeichen zwischen den Zeilen; Zeiten in Sekunden</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Steps and ramps of the setpoint. The last one stays on.</source>
        <translation>Sprünge und Rampen des Sollwerts. Der letzte bleibt eingestellt.</translation>
    </message>
    <message>
        <source>Gas flows at up to %1 for %2, and then stays at %3.</source>
        <translation>Gas fließt %2 lang mit bis zu %1 und bleibt dann bei %3.</translation>
    </message>
    <message>
        <source>The programme has finished. The setpoint stays at %1.</source>
        <translation>Das Programm ist zu Ende. Der Sollwert bleibt bei %1.</translation>
    </message>
    <message>
        <source>Programme: %1 of %2</source>
        <translation>Programm: %1 von %2</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>The flow does not follow the setpoint.</source>
        <translation>Der Durchfluss folgt dem Sollwert nicht.</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>up to 60 characters</source>
        <translation>bis zu 60 Zeichen</translation>
    </message>
    <message>
        <source>Programme “%1”</source>
        <translation>Programm „%1“</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowSimulator</name>
    <message>
        <source>Gas supply</source>
        <translation>Gasversorgung</translation>
    </message>
    <message>
        <source>Configured for digital control</source>
        <translation>Für digitale Steuerung konfiguriert</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>Nullpunktdrift</translation>
    </message>
    <message>
        <source>Forgets a setpoint if a command follows within 250 ms</source>
        <translation>Vergisst einen Sollwert, wenn binnen 250 ms ein Befehl folgt</translation>
    </message>
    <message>
        <source>Tag in the reply to ?Span</source>
        <translation>Kennung in der Antwort auf ?Span</translation>
    </message>
    <message>
        <source>It is a meter, without a valve</source>
        <translation>Es ist ein Messgerät ohne Ventil</translation>
    </message>
    <message>
        <source>An analog signal holds the flow at 60 %</source>
        <translation>Ein Analogsignal hält den Durchfluss bei 60 %</translation>
    </message>
    <message>
        <source>Span error</source>
        <translation>Spannenfehler</translation>
    </message>
    <message>
        <source>A reference meter would read %1 sl/m.</source>
        <translation>Ein Referenzgerät würde %1 sl/m anzeigen.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowStop</name>
    <message>
        <source>Shut off the gas by hand.</source>
        <translation>Sperren Sie das Gas von Hand ab.</translation>
    </message>
    <message>
        <source>The stop was sent, and a new setpoint followed it.</source>
        <translation>Der Stopp wurde gesendet, und ein neuer Sollwert folgte ihm.</translation>
    </message>
    <message>
        <source>The setpoint is still %1.</source>
        <translation>Der Sollwert ist noch %1.</translation>
    </message>
    <message>
        <source>Outcome unknown: the stop was sent, but the flow could not be read.</source>
        <translation>Ergebnis unbekannt: Der Stopp wurde gesendet, aber der Durchfluss konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Gas may still be flowing.</source>
        <translation>Es kann noch Gas fließen.</translation>
    </message>
    <message>
        <source>The flow has not stopped: it still reads %1.</source>
        <translation>Der Durchfluss hat nicht aufgehört: Er beträgt noch %1.</translation>
    </message>
    <message>
        <source>Setpoints work only on units that are configured for digital control.</source>
        <translation>Sollwerte wirken nur bei Geräten, die für digitale Steuerung konfiguriert sind.</translation>
    </message>
    <message>
        <source>Outcome unknown: the stop was sent, but the flow still reads %1.</source>
        <translation>Ergebnis unbekannt: Der Stopp wurde gesendet, aber der Durchfluss beträgt noch %1.</translation>
    </message>
    <message>
        <source>The valve may leak, or the zero has drifted.</source>
        <translation>Das Ventil kann undicht sein, oder der Nullpunkt ist gedriftet.</translation>
    </message>
    <message>
        <source>Outcome unknown: no gas flows now, but the controller did not confirm the stop.</source>
        <translation>Ergebnis unbekannt: Jetzt fließt kein Gas, aber der Regler hat den Stopp nicht bestätigt.</translation>
    </message>
    <message>
        <source>If its setpoint is still on, gas flows as soon as the supply does.</source>
        <translation>Ist sein Sollwert noch gesetzt, fließt Gas, sobald die Versorgung anliegt.</translation>
    </message>
    <message>
        <source>The flow has stopped: the setpoint is zero, and it reads %1.</source>
        <translation>Der Durchfluss hat aufgehört: Der Sollwert ist null, und der Messwert ist %1.</translation>
    </message>
    <message>
        <source>The flow has stopped: it reads %1. The stop was acknowledged, but the setpoint could not be read back.</source>
        <translation>Der Durchfluss steht: Er beträgt %1. Der Stopp wurde bestätigt, aber der Sollwert ließ sich nicht zurücklesen.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::FlowZero</name>
    <message>
        <source>It reads %1 now.</source>
        <translation>Er misst jetzt %1.</translation>
    </message>
    <message>
        <source>Warning: the flow is unsteady, between %1 and %2.</source>
        <translation>Achtung: Der Durchfluss schwankt zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>The setpoint is %1, so it was not zeroed.</source>
        <translation>Der Sollwert ist %1, daher wurde nicht abgeglichen.</translation>
    </message>
    <message>
        <source>Stop the flow and shut off the gas first.</source>
        <translation>Stoppen Sie zuerst den Durchfluss, und sperren Sie das Gas ab.</translation>
    </message>
    <message>
        <source>It reads %1, which is too much for drift, so it was not zeroed.</source>
        <translation>Der Messwert ist %1, zu viel für eine Drift; daher wurde nicht abgeglichen.</translation>
    </message>
    <message>
        <source>Shut off the gas before and after it. If it still reads so, reset the zero first.</source>
        <translation>Sperren Sie das Gas davor und dahinter ab. Bleibt der Messwert so, setzen Sie zuerst den Nullpunkt zurück.</translation>
    </message>
    <message>
        <source>It still reads %1 after zeroing.</source>
        <translation>Nach dem Abgleich misst er noch %1.</translation>
    </message>
    <message>
        <source>Make sure that no gas flows, and zero again.</source>
        <translation>Stellen Sie sicher, dass kein Gas fließt, und gleichen Sie erneut ab.</translation>
    </message>
    <message>
        <source>Zeroed. It reads %1.</source>
        <translation>Abgeglichen. Er misst %1.</translation>
    </message>
    <message>
        <source>It gives no setpoint, so that could not be checked.</source>
        <translation>Es liefert keinen Sollwert, daher ließ sich dieser nicht prüfen.</translation>
    </message>
    <message>
        <source>It has acknowledged going back to its factory zero.</source>
        <translation>Es hat die Rückkehr zum Werksnullpunkt bestätigt.</translation>
    </message>
    <message>
        <source>It reads %1. Without its full scale, that cannot be told from a flow, so it was not zeroed.</source>
        <translation>Es zeigt %1. Ohne den Messbereichsendwert ist das nicht von einem Durchfluss zu unterscheiden, daher wurde nicht genullt.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::ProgrammeEditor</name>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>Zeile entfernen</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Ramp (s)</source>
        <translation>Rampe (s)</translation>
    </message>
    <message>
        <source>Hold (s)</source>
        <translation>Halten (s)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Saved programmes</source>
        <translation>Gespeicherte Programme</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Delete the saved programme</source>
        <translation>Gespeichertes Programm löschen</translation>
    </message>
    <message>
        <source>%1 (saved for %2)</source>
        <translation>%1 (gespeichert für %2)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>1 to 60 characters</source>
        <translation>1 bis 60 Zeichen</translation>
    </message>
    <message>
        <source>Save the programme</source>
        <translation>Programm speichern</translation>
    </message>
    <message>
        <source>Replace the saved programme?</source>
        <translation>Gespeichertes Programm ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Delete the saved programme?</source>
        <translation>Gespeichertes Programm löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>fb::sierra::SetpointBar</name>
    <message>
        <source>Setpoint, in percent of full scale</source>
        <translation>Sollwert, in Prozent vom Endwert</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>Unter 5 % vom Endwert bleibt das Ventil zu.</translation>
    </message>
    <message>
        <source>Not written yet: press Enter or Set.</source>
        <translation>Noch nicht geschrieben: Drücken Sie die Eingabetaste oder „Setzen“.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::SpanAdjustment</name>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Zero first. Then set a flow near full scale, let it settle, and enter what the reference meter reads, for the same gas and standard conditions.</source>
        <translation>Zuerst den Nullpunkt abgleichen. Stellen Sie dann einen Durchfluss nahe dem Endwert ein, lassen Sie ihn einschwingen, und tragen Sie die Anzeige der Referenz ein, für dasselbe Gas und dieselben Normbedingungen.</translation>
    </message>
    <message>
        <source>What does the reference meter read?</source>
        <translation>Was zeigt das Referenzmessgerät?</translation>
    </message>
    <message>
        <source>Without a reference, there is no span to work out.</source>
        <translation>Ohne Referenz lässt sich keine Spanne berechnen.</translation>
    </message>
    <message>
        <source>Averaging the flow</source>
        <translation>Durchfluss wird gemittelt</translation>
    </message>
    <message>
        <source>The flow is unsteady, between %1 and %2.</source>
        <translation>Der Durchfluss schwankt zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>Let it settle first.</source>
        <translation>Lassen Sie ihn erst einschwingen.</translation>
    </message>
    <message>
        <source>Flow before the adjustment</source>
        <translation>Durchfluss vor dem Abgleich</translation>
    </message>
    <message>
        <source>The span is %1 now, and was %2. Compare with the reference meter again.</source>
        <translation>Die Spanne ist jetzt %1 und war %2. Vergleichen Sie erneut mit dem Referenzmessgerät.</translation>
    </message>
</context>
<context>
    <name>fb::sierra::StepTest</name>
    <message>
        <source>Step test</source>
        <translation>Sprungtest</translation>
    </message>
    <message>
        <source>Settling time, overshoot and steady error at several setpoints. It ends with the flow stopped.</source>
        <translation>Einschwingzeit, Überschwingen und bleibende Abweichung bei mehreren Sollwerten. Am Ende wird der Durchfluss gestoppt.</translation>
    </message>
    <message>
        <source>Time at each</source>
        <translation>Zeit je Stufe</translation>
    </message>
    <message>
        <source>Settled within</source>
        <translation>Toleranzband</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Einschwingzeit</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Überschwingen</translation>
    </message>
    <message>
        <source>Steady error</source>
        <translation>Bleibende Abweichung</translation>
    </message>
    <message>
        <source>Gas flows at up to %1. The flow is stopped at the end.</source>
        <translation>Es fließt Gas mit bis zu %1. Am Ende wird der Durchfluss gestoppt.</translation>
    </message>
    <message>
        <source>Something else was written during the step test, so the test was ended.</source>
        <translation>Während des Sprungtests wurde etwas anderes geschrieben, daher wurde der Test beendet.</translation>
    </message>
    <message>
        <source>Step to %1</source>
        <translation>Sprung auf %1</translation>
    </message>
    <message>
        <source>Settled after %1 s, overshoot %2 %</source>
        <translation>Eingeschwungen nach %1 s, Überschwingen %2 %</translation>
    </message>
    <message>
        <source>Not settled, overshoot %1 %</source>
        <translation>Nicht eingeschwungen, Überschwingen %1 %</translation>
    </message>
    <message>
        <source>The samples do not cover the time that is allowed for settling.</source>
        <translation>Die Messwerte decken die erlaubte Einschwingzeit nicht ab.</translation>
    </message>
    <message>
        <source>Limits: within ±%1 % of full scale after %2 s, overshoot %3 %, steady error %4 % of full scale. Samples were at most %5 ms apart; the first came up to %6 ms after each step.</source>
        <translation>Grenzen: nach %2 s innerhalb ±%1 % vom Endwert, Überschwingen %3 %, bleibende Abweichung %4 % vom Endwert. Die Messwerte lagen höchstens %5 ms auseinander; der erste kam bis zu %6 ms nach jedem Sprung.</translation>
    </message>
    <message>
        <source>Sierra&apos;s instruction manual</source>
        <translation>Betriebsanleitung von Sierra</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
</context>
<context>
    <name>fb::sierra::Valve</name>
    <message>
        <source>It was ended by a stop.</source>
        <translation>Der Ablauf wurde durch einen Stopp beendet.</translation>
    </message>
    <message>
        <source>It has ended, and will not resume by itself.</source>
        <translation>Der Ablauf ist beendet und wird nicht von selbst fortgesetzt.</translation>
    </message>
    <message>
        <source>Stopping the flow</source>
        <translation>Durchfluss wird gestoppt</translation>
    </message>
    <message>
        <source>The flow could not be stopped.</source>
        <translation>Der Durchfluss konnte nicht gestoppt werden.</translation>
    </message>
    <message>
        <source>The controller keeps its last setpoint: gas may still be flowing.</source>
        <translation>Der Regler behält seinen letzten Sollwert: Es kann noch Gas fließen.</translation>
    </message>
    <message>
        <source>Setpoints</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>whole percentages, with spaces or commas between</source>
        <translation>ganze Prozentwerte, mit Leerzeichen oder Kommas dazwischen</translation>
    </message>
    <message>
        <source>The valve stays shut under 5 % of full scale.</source>
        <translation>Unter 5 % vom Endwert bleibt das Ventil zu.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::CellCalibration</name>
    <message>
        <source>Reference resistivity</source>
        <translation>Spezifischer Widerstand der Referenz</translation>
    </message>
    <message>
        <source>Reference conductivity</source>
        <translation>Leitfähigkeit der Referenz</translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation>Referenztemperatur</translation>
    </message>
    <message>
        <source>Usual practice, known at second hand</source>
        <translation>Übliche Praxis, aus zweiter Hand</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Gegen</translation>
    </message>
    <message>
        <source>A standard solution</source>
        <translation>Eine Standardlösung</translation>
    </message>
    <message>
        <source>A reference meter</source>
        <translation>Ein Referenzgerät</translation>
    </message>
    <message>
        <source>A resistor in place of the cell</source>
        <translation>Einen Widerstand statt der Zelle</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Meter, with a resistor</source>
        <translation>Gerät, mit Widerstand</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Cell calibration</source>
        <translation>Zellkalibrierung</translation>
    </message>
    <message>
        <source>Compares a channel&apos;s temperature and conductivity with a reference. Its relays and outputs follow the reading meanwhile, so put the plant in manual before you take the cell out.</source>
        <translation>Vergleicht Temperatur und Leitfähigkeit eines Kanals mit einer Referenz. Seine Relais und Ausgänge folgen dabei dem Messwert: Stellen Sie die Anlage auf Hand, bevor Sie die Zelle ausbauen.</translation>
    </message>
    <message>
        <source>Cell calibration: channel %1</source>
        <translation>Zellkalibrierung: Kanal %1</translation>
    </message>
    <message>
        <source>Give the conductivity or the resistivity, not both.</source>
        <translation>Geben Sie die Leitfähigkeit oder den spezifischen Widerstand an, nicht beides.</translation>
    </message>
    <message>
        <source>Channel %1 shows no measured temperature.</source>
        <translation>Kanal %1 zeigt keine gemessene Temperatur.</translation>
    </message>
    <message>
        <source>Channel %1 shows neither conductivity nor resistivity.</source>
        <translation>Kanal %1 zeigt weder Leitfähigkeit noch spezifischen Widerstand.</translation>
    </message>
    <message>
        <source>Put the reference thermometer beside the cell, and enter what it reads.</source>
        <translation>Halten Sie das Referenzthermometer neben die Zelle, und geben Sie seine Anzeige ein.</translation>
    </message>
    <message>
        <source>Connect the resistor in place of the cell, and enter the value that it stands for.</source>
        <translation>Schließen Sie den Widerstand statt der Zelle an, und geben Sie den Wert ein, für den er steht.</translation>
    </message>
    <message>
        <source>Have the same water flow through both cells, and enter what the reference meter reads.</source>
        <translation>Lassen Sie dasselbe Wasser durch beide Zellen fließen, und geben Sie die Anzeige des Referenzgeräts ein.</translation>
    </message>
    <message>
        <source>Rinse the cell, put it into the standard free of bubbles, and enter the standard&apos;s value.</source>
        <translation>Spülen Sie die Zelle, tauchen Sie sie blasenfrei in die Standardlösung, und geben Sie deren Wert ein.</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>Spezifischer Widerstand</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>This channel compensates, so it must be the value at 25 °C.</source>
        <translation>Dieser Kanal kompensiert, daher muss es der Wert bei 25 °C sein.</translation>
    </message>
    <message>
        <source>This channel does not compensate, so it must be the value at the water&apos;s own temperature.</source>
        <translation>Dieser Kanal kompensiert nicht, daher muss es der Wert bei der Temperatur des Wassers sein.</translation>
    </message>
    <message>
        <source>A resistor tests the meter, and says nothing about the cell&apos;s constants.</source>
        <translation>Ein Widerstand prüft das Gerät und sagt nichts über die Zellkonstanten.</translation>
    </message>
    <message>
        <source>A temperature that is more than 5 °C off is no matter of calibration.</source>
        <translation>Eine Abweichung von mehr als 5 °C ist keine Frage der Kalibrierung.</translation>
    </message>
    <message>
        <source>Check the reference, the sensor and its cable.</source>
        <translation>Prüfen Sie die Referenz, den Sensor und sein Kabel.</translation>
    </message>
    <message>
        <source>The manual gives no formula. This takes the adder to be in °C; a second reading must confirm it.</source>
        <translation>Das Handbuch nennt keine Formel. Der Offset wird in °C angenommen; eine zweite Messung muss das bestätigen.</translation>
    </message>
    <message>
        <source>The temperature has not passed, and the compensation rests on it.</source>
        <translation>Die Temperatur hat nicht bestanden, und die Kompensation beruht auf ihr.</translation>
    </message>
    <message>
        <source>Check its unit, that the cell is clean and immersed, and its constant against its label.</source>
        <translation>Prüfen Sie ihre Einheit, ob die Zelle sauber und eingetaucht ist, und deren Konstante am Schild.</translation>
    </message>
    <message>
        <source>The manual gives no formula. This takes the conductivity to be proportional to the multiplier; a second reading must confirm it.</source>
        <translation>Das Handbuch nennt keine Formel. Die Leitfähigkeit wird als proportional zum Faktor angenommen; eine zweite Messung muss das bestätigen.</translation>
    </message>
    <message>
        <source>It changes by more than 10 %. A dirty cell, bubbles or an old standard are likelier causes.</source>
        <translation>Er ändert sich um mehr als 10 %. Eine verschmutzte Zelle, Blasen oder eine alte Lösung sind wahrscheinlichere Ursachen.</translation>
    </message>
    <message>
        <source>%1 of %2 checks were made.</source>
        <translation>%1 von %2 Prüfungen wurden durchgeführt.</translation>
    </message>
    <message>
        <source>Meter check with a resistor: channel %1</source>
        <translation>Geräteprüfung mit Widerstand: Kanal %1</translation>
    </message>
    <message>
        <source>compensated to 25 °C</source>
        <translation>auf 25 °C kompensiert</translation>
    </message>
    <message>
        <source>uncompensated</source>
        <translation>unkompensiert</translation>
    </message>
</context>
<context>
    <name>fb::thornton::FrontPanel</name>
    <message>
        <source>Display: “%1”</source>
        <translation>Anzeige: „%1“</translation>
    </message>
    <message>
        <source>Use the keys…</source>
        <translation>Tasten benutzen…</translation>
    </message>
    <message>
        <source>Keyboard: arrows, Enter for OK/NEXT, Esc for MEASURE, and M, S, R, O, C for the other keys. The display shows what the last key brought.</source>
        <translation>Tastatur: Pfeile, Eingabe für OK/NEXT, Esc für MEASURE und M, S, R, O, C für die übrigen Tasten. Die Anzeige zeigt, was die letzte Taste ergab.</translation>
    </message>
    <message>
        <source>Display a message</source>
        <translation>Meldung anzeigen</translation>
    </message>
    <message>
        <source>Use the remote keys?</source>
        <translation>Die Ferntasten benutzen?</translation>
    </message>
    <message>
        <source>Use the keys</source>
        <translation>Tasten benutzen</translation>
    </message>
    <message>
        <source>Leave the menus</source>
        <translation>Menüs verlassen</translation>
    </message>
    <message>
        <source>The remote keys are off, since the connection was interrupted.</source>
        <translation>Die Fernbedienung der Tasten ist aus, weil die Verbindung unterbrochen war.</translation>
    </message>
    <message>
        <source>The meter may still be in a menu.</source>
        <translation>Das Messgerät kann noch in einem Menü sein.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::KeypadTest</name>
    <message>
        <source>Keypad test</source>
        <translation>Tastaturtest</translation>
    </message>
    <message>
        <source>Makes the meter report each key that is pressed on it.</source>
        <translation>Lässt das Gerät jede an ihm gedrückte Taste melden.</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längste Wartezeit</translation>
    </message>
    <message>
        <source>Press each key on the meter itself</source>
        <translation>Drücken Sie jede Taste am Messgerät selbst</translation>
    </message>
    <message>
        <source>The test ends with the last key. If you finish before, the keys that were not reported fail.</source>
        <translation>Der Test endet mit der letzten Taste. Schließen Sie vorher ab, gelten die nicht gemeldeten Tasten als nicht bestanden.</translation>
    </message>
    <message>
        <source>%1 of %2 keys were reported.</source>
        <translation>%1 von %2 Tasten wurden gemeldet.</translation>
    </message>
    <message>
        <source>The meter may still be in its keypad test.</source>
        <translation>Das Messgerät kann noch im Tastaturtest sein.</translation>
    </message>
    <message>
        <source>Send “Leave the menus” when it answers again.</source>
        <translation>Senden Sie „Menüs verlassen“, wenn es wieder antwortet.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::LoopCheck</name>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Measured at %1 mA</source>
        <translation>Gemessen bei %1 mA</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>Schleifenprüfung</translation>
    </message>
    <message>
        <source>Least time at each current</source>
        <translation>Mindestzeit je Strom</translation>
    </message>
    <message>
        <source>Drives an analog output to 4, 12 and 20 mA. Put a meter in the loop, or watch the receiving input.</source>
        <translation>Steuert einen Analogausgang auf 4, 12 und 20 mA. Schleifen Sie ein Messgerät ein, oder beobachten Sie den empfangenden Eingang.</translation>
    </message>
    <message>
        <source>Loop check: output %1</source>
        <translation>Schleifenprüfung: Ausgang %1</translation>
    </message>
    <message>
        <source>The check has ended: the meter was away or has restarted, so it may be another one.</source>
        <translation>Die Prüfung ist beendet: Das Messgerät war nicht erreichbar oder wurde neu gestartet; es kann also ein anderes sein.</translation>
    </message>
    <message>
        <source>This drives the plant&apos;s 4–20 mA signal on output %1 to 4, 12 and 20 mA: whatever it controls or alarms will react. Put the loop in manual first. At the end the measurements are reset, so outputs and relays may jump.</source>
        <translation>Dies steuert das 4–20-mA-Signal der Anlage an Ausgang %1 auf 4, 12 und 20 mA: Was es regelt oder alarmiert, wird reagieren. Stellen Sie den Regelkreis zuerst auf Hand. Am Ende werden die Messungen zurückgesetzt, wobei Ausgänge und Relais springen können.</translation>
    </message>
    <message>
        <source>Output %1 is held at %2 mA</source>
        <translation>Ausgang %1 wird auf %2 mA gehalten</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement. Enter what you read in the loop.</source>
        <translation>Die Anlage erhält den Messwert nicht. Geben Sie ein, was Sie in der Schleife messen.</translation>
    </message>
    <message>
        <source>%1 of 3 currents were measured.</source>
        <translation>%1 von 3 Strömen wurden gemessen.</translation>
    </message>
    <message>
        <source>The output that was driven may still be at a test current.</source>
        <translation>Der angesteuerte Ausgang kann noch auf einem Prüfstrom stehen.</translation>
    </message>
    <message>
        <source>Reset the measurements of that meter, or switch it off and on.</source>
        <translation>Setzen Sie die Messungen dieses Messgeräts zurück, oder schalten Sie es aus und ein.</translation>
    </message>
    <message>
        <source>The measurements were reset. Check that the output follows them again; if it does not, switch the meter off and on.</source>
        <translation>Die Messungen wurden zurückgesetzt. Prüfen Sie, ob der Ausgang ihnen wieder folgt; wenn nicht, schalten Sie das Messgerät aus und ein.</translation>
    </message>
    <message>
        <source>The output stays at 20 mA until then.</source>
        <translation>Bis dahin bleibt der Ausgang auf 20 mA.</translation>
    </message>
    <message>
        <source>The check has ended: the cell constants have changed, so this may be another meter.</source>
        <translation>Die Prüfung ist beendet: Die Zellkonstanten haben sich geändert; es kann also ein anderes Messgerät sein.</translation>
    </message>
    <message>
        <source>The check has ended: the output was released.</source>
        <translation>Die Prüfung ist beendet: Der Ausgang wurde freigegeben.</translation>
    </message>
    <message>
        <source>No scale is known for this output, so there is no process value.</source>
        <translation>Für diesen Ausgang ist keine Skalierung bekannt, daher gibt es keinen Prozesswert.</translation>
    </message>
    <message>
        <source>The control room should see %1, in the unit in which the meter stores it.</source>
        <translation>Die Leitwarte sollte %1 sehen, in der Einheit, in der das Gerät es speichert.</translation>
    </message>
    <message>
        <source>The control room should see %1.</source>
        <translation>Die Leitwarte sollte %1 sehen.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterActions</name>
    <message>
        <source>Press each key on the meter. Leave the menus to end the test.</source>
        <translation>Drücken Sie jede Taste am Gerät. Verlassen Sie die Menüs, um den Test zu beenden.</translation>
    </message>
    <message>
        <source>The message is on the display.</source>
        <translation>Die Meldung steht in der Anzeige.</translation>
    </message>
    <message>
        <source>The measurements were reset.</source>
        <translation>Die Messungen wurden zurückgesetzt.</translation>
    </message>
    <message>
        <source>Output %1 is held at %2 mA.</source>
        <translation>Ausgang %1 wird auf %2 mA gehalten.</translation>
    </message>
    <message>
        <source>The automatic output did not change.</source>
        <translation>Die automatische Ausgabe hat sich nicht geändert.</translation>
    </message>
    <message>
        <source>Automatic output is on.</source>
        <translation>Die automatische Ausgabe ist ein.</translation>
    </message>
    <message>
        <source>Automatic output is off.</source>
        <translation>Die automatische Ausgabe ist aus.</translation>
    </message>
    <message>
        <source>All self-tests passed.</source>
        <translation>Alle Selbsttests bestanden.</translation>
    </message>
    <message>
        <source>Self-test failed: %1.</source>
        <translation>Selbsttest nicht bestanden: %1.</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Selbsttest</translation>
    </message>
    <message>
        <source>%1 of %2 patterns did not come back intact.</source>
        <translation>%1 von %2 Mustern kamen nicht heil zurück.</translation>
    </message>
    <message>
        <source>Echo test</source>
        <translation>Echotest</translation>
    </message>
    <message>
        <source>Display: “%1”</source>
        <translation>Anzeige: „%1“</translation>
    </message>
    <message>
        <source>The meter has acknowledged the factory reset. Enter its cell constants before you trust it.</source>
        <translation>Das Messgerät hat das Zurücksetzen auf Werkseinstellungen bestätigt. Geben Sie seine Zellkonstanten ein, bevor Sie ihm vertrauen.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterClient</name>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>Prüfen Sie Baudrate und Parität, dann das Kabel.</translation>
    </message>
    <message>
        <source>The meter&apos;s replies differ each time.</source>
        <translation>Die Antworten des Geräts sind jedes Mal anders.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterDriver</name>
    <message>
        <source>The meter has restarted.</source>
        <translation>Das Gerät hat neu gestartet.</translation>
    </message>
    <message>
        <source>Check its supply.</source>
        <translation>Prüfen Sie seine Versorgung.</translation>
    </message>
    <message>
        <source>%1 reads %2 instead of %3.</source>
        <translation>%1 steht auf %2 statt auf %3.</translation>
    </message>
    <message>
        <source>An output is still at a test current</source>
        <translation>Ein Ausgang steht noch auf einem Prüfstrom</translation>
    </message>
    <message>
        <source>The plant is not getting the measurement.</source>
        <translation>Die Anlage erhält den Messwert nicht.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterPanel</name>
    <message>
        <source>Setpoints</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>Frontplatte</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Messgerät</translation>
    </message>
    <message>
        <source>Setpoint %1</source>
        <translation>Grenzwert %1</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Acts on error</source>
        <translation>Bei Fehler aktiv</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Setpoints that share a relay share its delay, hysteresis and action.</source>
        <translation>Grenzwerte mit demselben Relais teilen dessen Verzögerung, Hysterese und Wirkung.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterReadings</name>
    <message>
        <source>The meter&apos;s data line was damaged.</source>
        <translation>Die Datenzeile des Geräts war beschädigt.</translation>
    </message>
    <message>
        <source>Check baud rate and parity, then the cable.</source>
        <translation>Prüfen Sie Baudrate und Parität, dann das Kabel.</translation>
    </message>
    <message>
        <source>The meter&apos;s data line has a bad checksum.</source>
        <translation>Die Datenzeile des Geräts hat eine falsche Prüfsumme.</translation>
    </message>
    <message>
        <source>Check the cable. If every line fails, this meter uses an unknown rule: set the connection&apos;s checksum to “ignore”.</source>
        <translation>Prüfen Sie das Kabel. Scheitert jede Zeile, nutzt dieses Gerät eine unbekannte Regel: Stellen Sie die Prüfsumme der Verbindung auf „Ignorieren“.</translation>
    </message>
    <message>
        <source>Above its setpoint</source>
        <translation>Über dem Grenzwert</translation>
    </message>
    <message>
        <source>Below its setpoint</source>
        <translation>Unter dem Grenzwert</translation>
    </message>
    <message>
        <source>Flag “%1”</source>
        <translation>Kennzeichen „%1“</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>An analog output is at a test current.</source>
        <translation>Ein Analogausgang steht auf einem Prüfstrom.</translation>
    </message>
    <message>
        <source>Reset the measurements to release it.</source>
        <translation>Setzen Sie die Messungen zurück, um ihn freizugeben.</translation>
    </message>
    <message>
        <source>Checksums are ignored on this connection.</source>
        <translation>Prüfsummen werden auf dieser Verbindung ignoriert.</translation>
    </message>
    <message>
        <source>A damaged line can show as a wrong value.</source>
        <translation>Eine beschädigte Zeile kann als falscher Wert erscheinen.</translation>
    </message>
    <message>
        <source>Data checksum: two&apos;s complement of the sum.</source>
        <translation>Datenprüfsumme: Zweierkomplement der Summe.</translation>
    </message>
    <message>
        <source>Data checksum: exclusive or.</source>
        <translation>Datenprüfsumme: Exklusiv-Oder.</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 hat keinen Wert.</translation>
    </message>
    <message>
        <source>Check the cell, its cable and that it is immersed.</source>
        <translation>Prüfen Sie die Zelle, ihr Kabel und ob sie eingetaucht ist.</translation>
    </message>
    <message>
        <source>%1 has a value again: %2.</source>
        <translation>%1 hat wieder einen Wert: %2.</translation>
    </message>
    <message>
        <source>%1 is within its setpoints again: %2.</source>
        <translation>%1 liegt wieder innerhalb der Grenzwerte: %2.</translation>
    </message>
    <message>
        <source>%1 is above its setpoint: %2.</source>
        <translation>%1 liegt über dem Grenzwert: %2.</translation>
    </message>
    <message>
        <source>%1 is below its setpoint: %2.</source>
        <translation>%1 liegt unter dem Grenzwert: %2.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::MeterSimulator</name>
    <message>
        <source>Key pressed on the meter</source>
        <translation>Am Gerät gedrückte Taste</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Water at cell A</source>
        <translation>Wasser an Zelle A</translation>
    </message>
    <message>
        <source>Water at cell B, at 25 °C</source>
        <translation>Wasser an Zelle B, bei 25 °C</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Wassertemperatur</translation>
    </message>
    <message>
        <source>Cell B connected</source>
        <translation>Zelle B angeschlossen</translation>
    </message>
    <message>
        <source>Data checksum</source>
        <translation>Datenprüfsumme</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>Exklusiv-Oder</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Keine von beiden</translation>
    </message>
    <message>
        <source>Self-test failure bits</source>
        <translation>Fehlerbits des Selbsttests</translation>
    </message>
    <message>
        <source>Data line before every reply</source>
        <translation>Datenzeile vor jeder Antwort</translation>
    </message>
    <message>
        <source>It gives another name than the manual&apos;s</source>
        <translation>Es nennt einen anderen Namen als das Handbuch</translation>
    </message>
    <message>
        <source>Its data lines are not padded to their columns</source>
        <translation>Seine Datenzeilen sind nicht auf ihre Spalten aufgefüllt</translation>
    </message>
    <message>
        <source>The water at cell A wanders by 4 %</source>
        <translation>Das Wasser an Zelle A schwankt um 4 %</translation>
    </message>
    <message>
        <source>Error of the cells</source>
        <translation>Fehler der Zellen</translation>
    </message>
    <message>
        <source>Error of the temperature sensors</source>
        <translation>Fehler der Temperatursensoren</translation>
    </message>
    <message>
        <source>A reference meter would read %1 MΩ·cm (at 25 °C) and %2 °C at cell A, and %3 µS/cm (uncompensated) and %4 °C at cell B.</source>
        <translation>Ein Referenzgerät würde an Zelle A %1 MΩ·cm (bei 25 °C) und %2 °C anzeigen, an Zelle B %3 µS/cm (unkompensiert) und %4 °C.</translation>
    </message>
</context>
<context>
    <name>fb::thornton::RelayTest</name>
    <message>
        <source>The plant saw it switch</source>
        <translation>Die Anlage hat das Schalten gesehen</translation>
    </message>
    <message>
        <source>The plant saw it switch back</source>
        <translation>Die Anlage hat das Zurückschalten gesehen</translation>
    </message>
    <message>
        <source>The first with a relay</source>
        <translation>Der erste mit Relais</translation>
    </message>
    <message>
        <source>Relay test</source>
        <translation>Relaisprüfung</translation>
    </message>
    <message>
        <source>Moves a setpoint across the present reading so that its relay switches, asks what the plant saw, and puts the setpoint back.</source>
        <translation>Verschiebt einen Grenzwert über den aktuellen Messwert, sodass sein Relais schaltet, fragt, was die Anlage gesehen hat, und stellt ihn zurück.</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Wait beyond the relay&apos;s delay</source>
        <translation>Warten nach der Relaisverzögerung</translation>
    </message>
    <message>
        <source>Relay test: setpoint %1, relay %2</source>
        <translation>Relaisprüfung: Grenzwert %1, Relais %2</translation>
    </message>
    <message>
        <source>Setpoint %1 cannot be tested.</source>
        <translation>Grenzwert %1 kann nicht geprüft werden.</translation>
    </message>
    <message>
        <source>No setpoint can be tested.</source>
        <translation>Kein Grenzwert kann geprüft werden.</translation>
    </message>
    <message>
        <source>It must be of the type high or low, switch a relay, and watch a quantity whose unit is known.</source>
        <translation>Er muss ein oberer oder unterer Grenzwert sein, ein Relais schalten und eine Größe mit bekannter Einheit überwachen.</translation>
    </message>
    <message>
        <source>Setpoint %1 holds relay %2 now, so it would not switch.</source>
        <translation>Grenzwert %1 hält gerade Relais %2, daher würde es nicht schalten.</translation>
    </message>
    <message>
        <source>There is no reading to move setpoint %1 across.</source>
        <translation>Es gibt keinen Messwert, über den sich Grenzwert %1 verschieben ließe.</translation>
    </message>
    <message>
        <source>%1 could not be put back exactly, so it was not moved.</source>
        <translation>%1 ließe sich nicht genau zurückstellen und wurde daher nicht verstellt.</translation>
    </message>
    <message>
        <source>Relay %1 switches, and with it whatever it controls or alarms. Tell the control room first. Setpoint %2 goes from %3 to %4, and back at the end. Until then it does not guard the process.</source>
        <translation>Relais %1 schaltet, und mit ihm alles, was es steuert oder meldet. Informieren Sie zuerst die Leitwarte. Grenzwert %2 geht von %3 auf %4 und am Ende zurück. Bis dahin überwacht er den Prozess nicht.</translation>
    </message>
    <message>
        <source>The reading is within the hysteresis, so the relay may stay in alarm afterwards.</source>
        <translation>Der Messwert liegt in der Hysterese, daher kann das Relais danach im Alarm bleiben.</translation>
    </message>
    <message>
        <source>%1 was changed meanwhile, so it was not moved.</source>
        <translation>%1 wurde inzwischen geändert und daher nicht verstellt.</translation>
    </message>
    <message>
        <source>Waiting %1 for relay %2.</source>
        <translation>%1 Warten auf Relais %2.</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>Relais %1</translation>
    </message>
    <message>
        <source>The setpoint is %1 now, so the relay should be in alarm.</source>
        <translation>Der Grenzwert ist jetzt %1, das Relais sollte also im Alarm sein.</translation>
    </message>
    <message>
        <source>The setpoint is %1 now, so the relay should have let go.</source>
        <translation>Der Grenzwert ist jetzt %1, das Relais sollte also losgelassen haben.</translation>
    </message>
    <message>
        <source>The relay switches</source>
        <translation>Das Relais schaltet</translation>
    </message>
    <message>
        <source>The relay switches back</source>
        <translation>Das Relais schaltet zurück</translation>
    </message>
    <message>
        <source>It read %1 at a setpoint of %2.</source>
        <translation>Der Messwert war %1 bei einem Grenzwert von %2.</translation>
    </message>
    <message>
        <source>The reading has moved, so the relay had no reason to switch.</source>
        <translation>Der Messwert hat sich bewegt, daher hatte das Relais keinen Anlass zu schalten.</translation>
    </message>
    <message>
        <source>Nobody said what the plant saw.</source>
        <translation>Niemand hat angegeben, was die Anlage gesehen hat.</translation>
    </message>
    <message>
        <source>The plant did not see it, which the hysteresis may explain.</source>
        <translation>Die Anlage hat es nicht gesehen, was an der Hysterese liegen kann.</translation>
    </message>
    <message>
        <source>The plant saw it.</source>
        <translation>Die Anlage hat es gesehen.</translation>
    </message>
    <message>
        <source>The plant did not see it.</source>
        <translation>Die Anlage hat es nicht gesehen.</translation>
    </message>
    <message>
        <source>Waiting for the meter, to put the setpoint back</source>
        <translation>Warten auf das Gerät, um den Grenzwert zurückzustellen</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Der Wert ist zurückgestellt.</translation>
    </message>
    <message>
        <source>%1 is back at %2.</source>
        <translation>%1 steht wieder auf %2.</translation>
    </message>
    <message>
        <source>It reads %1, so this may be another meter.</source>
        <translation>Der Wert ist %1, daher kann dies ein anderes Gerät sein.</translation>
    </message>
    <message>
        <source>%1 could not be put back, and may still be %2.</source>
        <translation>%1 konnte nicht zurückgestellt werden und kann noch auf %2 stehen.</translation>
    </message>
    <message>
        <source>Set it to %1 as soon as you can.</source>
        <translation>Stellen Sie ihn so bald wie möglich auf %1.</translation>
    </message>
    <message>
        <source>Put that back first.</source>
        <translation>Stellen Sie das zuerst zurück.</translation>
    </message>
</context>
</TS>
