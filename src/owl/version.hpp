// What cannot be reasoned with exactly may still be bracketed. All that its weaker version entails holds, and nothing
// holds that its stronger version does not entail. So an answer that both give is exact.
#pragma once

#include <cstdint>
#include <string_view>

namespace sequoia::owl {

enum class Version : std::uint8_t { weaker, stronger };

// The kinds of omission that have a stronger version.
namespace bracketed {
inline constexpr std::string_view rule = "rule";
inline constexpr std::string_view non_simple = "non-simple property where a simple one is required";
inline constexpr std::string_view inverse_functional = "inverse-functional data property";
}  // namespace bracketed

constexpr bool has_stronger_version(std::string_view kind) {
  return kind == bracketed::rule || kind == bracketed::non_simple || kind == bracketed::inverse_functional;
}

}  // namespace sequoia::owl
