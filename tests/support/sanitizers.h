#pragma once

namespace langdu::test {

/// Whether this build has a sanitizer. Those reserve terabytes of addresses, so a test that caps
/// or measures memory says `* doctest::skip(kSanitized)`.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool kSanitized = true;
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
inline constexpr bool kSanitized = true;
#else
inline constexpr bool kSanitized = false;
#endif
#else
inline constexpr bool kSanitized = false;
#endif

}  // namespace langdu::test
