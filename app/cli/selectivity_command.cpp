#include "app/cli/commands.h"
#include "app/records/profile/profile.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

struct Side
{
    const InstrumentType *type;
    Protection protection;
};

Result<Side> sideFrom(const Session &session, const QString &path, const QString &curveOption)
{
    const Result<Profile> profile = Profile::load(path);
    const Result<const InstrumentType *> type =
        profile.and_then([](const Profile &read) { return instrumentType(read.type); });
    if (!type)
        return fail(type.error());
    if (!(*type)->selectivity)
        return fail(inFile(path, {ErrorKind::InvalidFile, Text::tr("This is not the profile of a breaker.")}));
    const Setting curve{.label = "--" + curveOption, .choices = numericChoices({6, 2}, {})};
    return curve.accept(session.options().isSet(curveOption) ? session.options().value(curveOption) : "6")
        .map([&](const Value &multiple) {
            return Side{*type, {profile->settings, *multiple.number()}};
        });
}

Task<Exit> judgeProfiles(Session &session)
{
    const Result<Side> upstream = sideFrom(session, session.arguments().at(0), "upstream-curve");
    const Result<Side> downstream = sideFrom(session, session.arguments().at(1), "downstream-curve");
    if (!upstream || !downstream)
        return fail(!upstream ? upstream.error() : downstream.error());
    const Result<Selectivity> found = upstream->type->selectivity(upstream->protection, downstream->protection);
    if (!found)
        return fail(found.error());
    QStringList lines{found->verdict};
    for (const QString &reason : found->reasons) {
        if (!found->verdict.contains(reason))
            lines << reason;
    }
    session.print(QJsonObject{{"selective", found->isSelective},
                              {"up_to", Value(found->upTo).toJson()},
                              {"reasons", QJsonArray::fromStringList(found->reasons)},
                              {"leakage_selective",
                               found->isLeakageSelective ? QJsonValue(*found->isLeakageSelective) : QJsonValue()},
                              {"assumption", found->assumption}},
                  (lines << found->assumption).join('\n'));
    return found->isSelective ? Exit::Done : Exit::Differences;
}

} // namespace

Command selectivityCommand()
{
    const QString help = Text::tr("The multiple of Ir1 at which its long-time delay applies: 6 (the default) or 2.");
    return {"selectivity",
            "UPSTREAM DOWNSTREAM",
            Text::tr("Whether two breakers, given as profiles, are selective"),
            2,
            2,
            {{"upstream-curve", help, "N"}, {"downstream-curve", help, "N"}},
            judgeProfiles};
}

} // namespace fb::cli
