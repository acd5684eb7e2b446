#include "protocols/network/network_address.h"

#include "protocols/core/text.h"

#include <QRegularExpression>
#include <QUrl>

namespace fb {
namespace {

/// By NetworkAddress::Mode.
QStringList schemes()
{
    return {"tcp", "rfc2217", "modbus-tcp"};
}

} // namespace

Result<NetworkAddress> NetworkAddress::parse(const QString &port)
{
    const QUrl url(port, QUrl::StrictMode);
    const qsizetype scheme = schemes().indexOf(port.section("://", 0, 0));
    const int number = url.port(scheme == int(Mode::ModbusTcp) ? 502 : 0);
    if (!url.isValid() || scheme < 0 || url.host().isEmpty() || number <= 0 || url.path().size() > 1)
        return fail(ErrorKind::InvalidValue, Text::tr("“%1” is not a network address.").arg(port),
                    Text::tr("Write it as tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST. Given "
                             "HOST:PORT, Detect finds out which."));
    return NetworkAddress{Mode(scheme), url.host(), quint16(number)};
}

QString NetworkAddress::completed(const QString &port)
{
    static const QRegularExpression hostAndPort(R"(\A([\w.-]+|\[[0-9A-Fa-f:.]+\]):\d+\z)");
    return hostAndPort.match(port).hasMatch() ? "tcp://" + port : port;
}

QString NetworkAddress::nameIn(Mode wanted) const
{
    return schemes().at(int(wanted)) + "://" + (host.contains(':') ? '[' + host + ']' : host) + ':' +
           QString::number(number);
}

} // namespace fb
