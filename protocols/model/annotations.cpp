#include "protocols/model/annotations.h"

namespace fb {

void Annotations::set(const QString &key, const QString &text)
{
    if (std::exchange(m_texts[key], text) == text)
        return;
    emit edited(key, text);
    emit changed();
}

void Annotations::restore(const Texts &kept)
{
    const Texts before = m_texts;
    m_texts.insert(kept);
    if (m_texts != before)
        emit changed();
}

} // namespace fb
