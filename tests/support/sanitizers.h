#pragma once

namespace langdu::test {

/// Whether this build has a sanitizer. Those reserve terabytes of addresses, so a test that caps
/// or measures memory says `* doctest::skip(kSanitized)`.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool kSanitized = true;
#elif defined(__has_feature)
inline constexpr bool kSanitized =
    __has_feature(address_sanitizer) != 0 || __has_feature(thread_sanitizer) != 0;
#else
inline constexpr bool kSanitized = false;
#endif

}  // namespace langdu::test
