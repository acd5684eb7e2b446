#pragma once

#include "protocols/procedures/procedure_kind.h"

namespace fb::thornton {

/// Has the meter report the keys that are pressed on it, and takes it out of that mode again.
class KeypadTest : public Procedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    KeypadTest(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;
    Task<Done> awaitKeys();
    void noteKey(int code);
    void showRows(Judgement ifUnseen);
    void sumUp();

    Duration m_patience;
    QSet<int> m_seen;
    Promise<Done> m_waiting;
    bool m_inTestMode = false;
    bool m_allWerePressed = false; ///< Someone has said so.
};

} // namespace fb::thornton
