#include "core/text/transcoder.h"

#include <fmt/core.h>
#include <unicode/ucnv.h>
#include <unicode/utf16.h>

#include <array>
#include <cstring>

#include "core/text/utf8.h"

namespace langdu {
namespace {

constexpr std::string_view kByteOrderMark = "\uFEFF";
constexpr std::string_view kReplacement = "\uFFFD";

bool starts_with_eight_ascii(std::string_view bytes) {
  std::uint64_t word = 0;
  if (bytes.size() < sizeof word) return false;
  std::memcpy(&word, bytes.data(), sizeof word);
  return (word & 0x8080808080808080U) == 0;
}

UConverter* open_converter(const std::string& encoding) {
  UErrorCode status = U_ZERO_ERROR;
  UConverter* const converter = ucnv_open(encoding.c_str(), &status);
  if (status == U_MEMORY_ALLOCATION_ERROR) throw std::bad_alloc();
  if (U_FAILURE(status) != 0) {
    throw Error(
        Fault::kArgument,
        fmt::format("unknown encoding \"{}\"; try UTF-8, UTF-16, GB18030 or Big5", encoding));
  }
  ucnv_setToUCallBack(converter, UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
  return converter;
}

std::string utf8_of(std::u16string_view units) {
  std::string text;
  for (std::size_t i = 0; i < units.size();) {
    UChar32 code = 0;
    U16_NEXT_OR_FFFD(units, i, units.size(), code);
    append_utf8(text, static_cast<char32_t>(code));
  }
  return text;
}

// The bytes at which the converter stopped, having taken `consumed` in all.
InvalidBytes refused_by(const UConverter* converter, std::size_t consumed) {
  std::array<char, 32> bytes{};
  auto size = static_cast<std::int8_t>(bytes.size());
  UErrorCode status = U_ZERO_ERROR;
  ucnv_getInvalidChars(converter, bytes.data(), &size, &status);
  return {consumed - static_cast<std::size_t>(size), static_cast<unsigned char>(bytes[0])};
}

}  // namespace

std::size_t valid_utf8_prefix(std::string_view bytes) {
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t begin = offset;
    if (starts_with_eight_ascii(bytes.substr(offset))) {
      offset += 8;
    } else if (next_code_point(bytes, offset) == kInvalidUtf8) {
      return begin;
    }
  }
  return bytes.size();
}

Transcoder::Transcoder(std::string encoding, bool replace_invalid, std::size_t skipped)
    : encoding_(std::move(encoding)),
      replace_invalid_(replace_invalid),
      converter_(encoding_ == kUtf8 ? nullptr : open_converter(encoding_), ucnv_close),
      consumed_(skipped),
      at_start_(skipped == 0) {}

std::optional<InvalidBytes> Transcoder::append(std::string_view bytes, bool last,
                                               std::string& text) {
  if (converter_) return convert(bytes, last, text);
  if (unfinished_.empty()) return check_utf8(bytes, last, text);
  const std::string joined = unfinished_ + std::string(bytes);
  unfinished_.clear();
  return check_utf8(joined, last, text);
}

std::optional<InvalidBytes> Transcoder::check_utf8(std::string_view bytes, bool last,
                                                   std::string& text) {
  while (true) {
    const std::size_t valid = valid_utf8_prefix(bytes);
    put(bytes.substr(0, valid), text);
    bytes.remove_prefix(valid);
    consumed_ += valid;
    if (bytes.empty()) return std::nullopt;

    std::size_t size = 0;
    next_code_point(bytes, size);
    if (size == bytes.size() && !last && U8_IS_LEAD(bytes[0])) {
      unfinished_ = bytes;
      return std::nullopt;
    }
    if (!replace_invalid_) return InvalidBytes{consumed_, static_cast<unsigned char>(bytes[0])};
    put(kReplacement, text);
    bytes.remove_prefix(size);
    consumed_ += size;
  }
}

std::optional<InvalidBytes> Transcoder::convert(std::string_view bytes, bool last,
                                                std::string& text) {
  std::array<char16_t, 4096> units;
  std::size_t held = 0;  // A lead surrogate whose trail did not fit.
  const char* const begin = bytes.empty() ? "" : bytes.data();
  const char* source = begin;
  UErrorCode status = U_ZERO_ERROR;
  do {
    status = U_ZERO_ERROR;
    char16_t* target = units.data() + held;
    ucnv_toUnicode(converter_.get(), &target, units.data() + units.size(), &source,
                   begin + bytes.size(), nullptr, static_cast<UBool>(last), &status);
    const bool full = status == U_BUFFER_OVERFLOW_ERROR;
    held = full && U16_IS_LEAD(units.back()) ? 1 : 0;
    put(utf8_of({units.data(), target - held}), text);
    if (held != 0) units.front() = units.back();
    if (U_FAILURE(status) != 0 && !full) {
      const std::size_t taken = consumed_ + static_cast<std::size_t>(source - begin);
      if (!replace_invalid_) return refused_by(converter_.get(), taken);
      put(kReplacement, text);
    }
  } while (U_FAILURE(status) != 0);
  consumed_ += bytes.size();
  return std::nullopt;
}

void Transcoder::put(std::string_view utf8, std::string& text) {
  if (utf8.empty()) return;
  if (at_start_ && utf8.starts_with(kByteOrderMark)) utf8.remove_prefix(kByteOrderMark.size());
  at_start_ = false;
  while (!utf8.empty()) {
    if (after_cr_ && utf8.front() == '\n') utf8.remove_prefix(1);
    const std::size_t cr = utf8.find('\r');
    after_cr_ = cr != std::string_view::npos;
    text += utf8.substr(0, cr);
    if (!after_cr_) break;
    text += '\n';
    utf8.remove_prefix(cr + 1);
  }
}

Error invalid_bytes_error(const Place& place, const InvalidBytes& invalid,
                          std::string_view encoding) {
  return {place, fmt::format("invalid {}: byte 0x{:02X} at offset {}; name the right encoding "
                             "(--encoding) or save the file as UTF-8",
                             encoding, invalid.first, invalid.offset)};
}

}  // namespace langdu
