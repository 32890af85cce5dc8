#include "models/output/label_fields.h"

#include <array>

namespace langdu {
namespace {

using Value = LabelField::Value;

// Trained voices depend on this layout, so it must never change.
constexpr std::array kLabelFields = {
    LabelField{"", "LL-Phone", Value::kPhone, PhoneTree::kPhone, -2},
    LabelField{"^", "L-Phone", Value::kPhone, PhoneTree::kPhone, -1},
    LabelField{"-", "C-Phone", Value::kPhone, PhoneTree::kPhone},
    LabelField{"+", "R-Phone", Value::kPhone, PhoneTree::kPhone, 1},
    LabelField{"=", "RR-Phone", Value::kPhone, PhoneTree::kPhone, 2},
    LabelField{"@", "Phone_in_Syl_Fw", Value::kForward, PhoneTree::kSyllable, 0, PhoneTree::kPhone},
    LabelField{"_", "Phone_in_Syl_Bw", Value::kBackward, PhoneTree::kSyllable, 0,
               PhoneTree::kPhone},
    LabelField{"/A:", "L-Tone", Value::kTone, PhoneTree::kSyllable, -1},
    LabelField{"!", "C-Tone", Value::kTone, PhoneTree::kSyllable},
    LabelField{"#", "R-Tone", Value::kTone, PhoneTree::kSyllable, 1},
    LabelField{"/B:", "Syl_in_Word_Fw", Value::kForward, PhoneTree::kWord},
    LabelField{"_", "Syl_in_Word_Bw", Value::kBackward, PhoneTree::kWord},
    LabelField{"/C:", "Syl_in_PWord_Fw", Value::kForward, PhoneTree::kProsodicWord},
    LabelField{"_", "Syl_in_PWord_Bw", Value::kBackward, PhoneTree::kProsodicWord},
    LabelField{"/D:", "Syl_in_Phrase_Fw", Value::kForward, PhoneTree::kPhrase},
    LabelField{"_", "Syl_in_Phrase_Bw", Value::kBackward, PhoneTree::kPhrase},
    LabelField{"/E:", "Syl_in_Sent_Fw", Value::kForward, PhoneTree::kSentence},
    LabelField{"_", "Syl_in_Sent_Bw", Value::kBackward, PhoneTree::kSentence},
    LabelField{"/F:", "L-Tag", Value::kTag, PhoneTree::kWord, -1},
    LabelField{"&", "C-Tag", Value::kTag, PhoneTree::kWord},
    LabelField{"!", "R-Tag", Value::kTag, PhoneTree::kWord, 1},
    LabelField{"/G:", "L-Word_Syls", Value::kSize, PhoneTree::kWord, -1},
    LabelField{"#", "C-Word_Syls", Value::kSize, PhoneTree::kWord},
    LabelField{"&", "R-Word_Syls", Value::kSize, PhoneTree::kWord, 1},
    LabelField{"/H:", "L-PWord_Syls", Value::kSize, PhoneTree::kProsodicWord, -1},
    LabelField{"!", "C-PWord_Syls", Value::kSize, PhoneTree::kProsodicWord},
    LabelField{"&", "R-PWord_Syls", Value::kSize, PhoneTree::kProsodicWord, 1},
    LabelField{"/I:", "L-Phrase_Syls", Value::kSize, PhoneTree::kPhrase, -1},
    LabelField{"&", "C-Phrase_Syls", Value::kSize, PhoneTree::kPhrase},
    LabelField{"#", "R-Phrase_Syls", Value::kSize, PhoneTree::kPhrase, 1},
    LabelField{"/J:", "Word_in_PWord_Fw", Value::kForward, PhoneTree::kProsodicWord, 0,
               PhoneTree::kWord},
    LabelField{"_", "Word_in_PWord_Bw", Value::kBackward, PhoneTree::kProsodicWord, 0,
               PhoneTree::kWord},
    LabelField{"/K:", "PWord_in_Phrase_Fw", Value::kForward, PhoneTree::kPhrase, 0,
               PhoneTree::kProsodicWord},
    LabelField{"_", "PWord_in_Phrase_Bw", Value::kBackward, PhoneTree::kPhrase, 0,
               PhoneTree::kProsodicWord},
    LabelField{"/L:", "Phrase_in_Sent_Fw", Value::kForward, PhoneTree::kSentence, 0,
               PhoneTree::kPhrase},
    LabelField{"_", "Phrase_in_Sent_Bw", Value::kBackward, PhoneTree::kSentence, 0,
               PhoneTree::kPhrase},
    LabelField{"/M:", "L-Break", Value::kBreak, PhoneTree::kSyllable, -1},
    LabelField{"_", "C-Break", Value::kBreak, PhoneTree::kSyllable},
    LabelField{"/N:", "Sent_Syls", Value::kSize, PhoneTree::kSentence},
    LabelField{"#", "Sent_Words", Value::kSize, PhoneTree::kSentence, 0, PhoneTree::kWord},
    LabelField{"!", "Sent_PWords", Value::kSize, PhoneTree::kSentence, 0, PhoneTree::kProsodicWord},
    LabelField{";", "Sent_Phrases", Value::kSize, PhoneTree::kSentence, 0, PhoneTree::kPhrase},
    LabelField{"/O:", "Sent_Mood", Value::kMood, PhoneTree::kSentence},
};

}  // namespace

std::span<const LabelField> label_fields() { return kLabelFields; }

}  // namespace langdu
