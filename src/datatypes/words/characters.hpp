// Sets of Unicode characters, with those that XML Schema names.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::datatypes {

inline constexpr char32_t last_character = 0x10FFFF;

class Characters {
 public:
  struct Run {
    char32_t first;
    char32_t last;
  };

  Characters() = default;
  Characters(std::initializer_list<Run> runs) : Characters(std::vector(runs)) {}
  explicit Characters(std::vector<Run> runs);

  Characters operator~() const;
  Characters operator|(const Characters& other) const;
  Characters operator-(const Characters& other) const { return ~(~*this | other); }

  bool contains(char32_t character) const;
  // Ascending, and no two touch.
  const std::vector<Run>& runs() const { return runs_; }

 private:
  std::vector<Run> runs_;
};

// Those that a string may hold.
const Characters& xml_characters();
Characters name_start_characters();
Characters name_characters();
// What \p{name} stands for: a category such as Lu, or a block such as IsBasicLatin.
std::optional<Characters> characters_named(std::string_view name);

std::u32string decode_utf8(std::string_view text);

}  // namespace sequoia::datatypes
