// The built-ins for strings without a language tag. Positions and lengths count code points.
#include <unicase.h>
#include <unistr.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <memory>

#include "rules/built_ins/operations.hpp"

namespace sequoia::rules {
namespace {

using datatypes::decode_utf8;

bool are_strings(Values values) { return std::ranges::all_of(values, is_text); }

Value string_value(std::string text) { return {Space::string, decode_utf8(text).size(), std::move(text)}; }

void append_character(std::string& text, char32_t character) {
  std::array<std::uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + u8_uctomb(bytes.data(), character, bytes.size()));
}

// By the mappings of Unicode that do not depend on a language.
template <auto convert>
std::string in_case(Values inputs) {
  const std::string& text = inputs[0].text;
  if (text.empty()) return text;
  std::size_t size = 0;
  const std::unique_ptr<std::uint8_t, void (*)(void*)> bytes(
      convert(reinterpret_cast<const std::uint8_t*>(text.data()), text.size(), nullptr, nullptr, nullptr, &size),
      std::free);
  if (!bytes) throw std::bad_alloc();
  return {bytes.get(), bytes.get() + size};
}

// It casts its arguments to strings. The forms that XPath gives other types than these are not worked out.
Outcome concatenated(Values inputs) {
  std::string text;
  for (const Value& input : inputs) {
    if (!is_text(input) && input.space != Space::integer && input.space != Space::decimal) return Truth::unknown;
    text += is_text(input) ? input.text : spell_number(input);
  }
  return string_value(std::move(text));
}

std::string with_single_spaces(Values inputs) {
  std::string text;
  for (const char letter : inputs[0].text) {
    const bool is_blank = letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r';
    if (!is_blank || (!text.empty() && text.back() != ' ')) text += is_blank ? ' ' : letter;
  }
  if (text.ends_with(' ')) text.pop_back();
  return text;
}

std::string translated(Values inputs) {
  const std::u32string from = decode_utf8(inputs[1].text);
  const std::u32string to = decode_utf8(inputs[2].text);
  std::string text;
  for (const char32_t character : decode_utf8(inputs[0].text)) {
    const std::size_t at = from.find(character);
    if (at == std::u32string::npos) append_character(text, character);
    if (at < to.size()) append_character(text, to[at]);
  }
  return text;
}

std::string text_before(Values inputs) {
  const std::size_t at = inputs[0].text.find(inputs[1].text);
  return at == std::string::npos ? "" : inputs[0].text.substr(0, at);
}

std::string text_after(Values inputs) {
  const std::size_t at = inputs[0].text.find(inputs[1].text);
  return at == std::string::npos ? "" : inputs[0].text.substr(at + inputs[1].text.size());
}

template <std::string (*function)(Values)>
Outcome from_strings(Values inputs) {
  return are_strings(inputs) ? string_value(function(inputs)) : Outcome(Truth::no);
}

Outcome string_length(Values inputs) {
  return are_strings(inputs) ? exact_value(inputs[0].position) : Outcome(Truth::no);
}

// The first position is 1. The bounds are doubles, which are rounded, and may lie outside the string.
Outcome substring(Values inputs) {
  if (!is_text(inputs[0]) || !std::ranges::all_of(inputs.subspan(1), is_numeric)) return Truth::no;
  const auto bound = [&](std::size_t at) {
    const double number = floating(inputs[at], Space::float64);
    return std::floor(number) + (number - std::floor(number) >= 0.5 ? 1 : 0);
  };
  const double start = bound(1);
  const double end = inputs.size() > 2 ? start + bound(2) : INFINITY;
  std::string text;
  double position = 0;
  for (const char32_t character : decode_utf8(inputs[0].text)) {
    ++position;
    if (position >= start && position < end) append_character(text, character);
  }
  return string_value(std::move(text));
}

using TextTest = bool (*)(std::string_view, std::string_view);

bool is_same_text(std::string_view text, std::string_view other) { return text == other; }
bool has_part(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
bool has_start(std::string_view text, std::string_view part) { return text.starts_with(part); }
bool has_end(std::string_view text, std::string_view part) { return text.ends_with(part); }

template <TextTest test>
bool as_written(Values arguments) {
  return are_strings(arguments) && test(arguments[0].text, arguments[1].text);
}

template <TextTest test>
bool ignoring_case(Values arguments) {
  return are_strings(arguments) && test(in_case<u8_casefold>(arguments), in_case<u8_casefold>(arguments.subspan(1)));
}

// An expression of XPath may match any part of a string, but a pattern of XML Schema must match all of it.
//
//   ^a+?|b    gives    a+[\s\S]*|[\s\S]*b[\s\S]*
std::optional<std::string> whole_string_pattern(std::string_view expression) {
  constexpr std::string_view anything = R"([\s\S]*)";
  std::string pattern;
  const auto take = [&](std::string_view start) {
    const bool is_there = expression.starts_with(start);
    if (is_there) expression.remove_prefix(start.size());
    return is_there;
  };
  const auto copy = [&](std::size_t size) {
    pattern += expression.substr(0, size);
    expression.remove_prefix(std::min(size, expression.size()));
  };
  int groups = 0;
  int classes = 0;
  const auto ends_branch = [&] { return expression.empty() || (expression[0] == '|' && groups + classes == 0); };
  for (;; copy(1)) {
    if (!take("^")) pattern += anything;
    bool is_anchored = false;
    while (!ends_branch()) {
      const char letter = expression[0];
      if (is_anchored || expression == "\\" || (letter == '^' && classes == 0)) return std::nullopt;
      if (take("\\$")) {
        pattern += '$';
      } else if (classes == 0 && take("$")) {
        is_anchored = true;
      } else {
        const bool is_category = expression.starts_with("\\p{") || expression.starts_with("\\P{");
        copy(is_category ? expression.substr(0, expression.find('}')).size() + 1 : (letter == '\\' ? 2 : 1));
        classes += int{letter == '['} - int{letter == ']'};
        if (classes != 0) continue;
        groups += int{letter == '('} - int{letter == ')'};
        // A reluctant quantifier matches the same strings.
        if (letter == '*' || letter == '+' || letter == '?' || letter == '}') take("?");
      }
    }
    if (!is_anchored) pattern += anything;
    if (expression.empty()) return groups == 0 && classes == 0 ? std::optional(pattern) : std::nullopt;
  }
}

}  // namespace

std::span<const BuiltIn> string_built_ins() {
  static constexpr auto table = std::to_array<BuiltIn>({
      {"stringEqualIgnoreCase", 2, 2, ignoring_case<is_same_text>},
      {"stringConcat", 2, any_number, concatenated},
      {"substring", 3, 4, substring},
      {"stringLength", 2, 2, string_length},
      {"normalizeSpace", 2, 2, from_strings<with_single_spaces>},
      {"upperCase", 2, 2, from_strings<in_case<u8_toupper>>},
      {"lowerCase", 2, 2, from_strings<in_case<u8_tolower>>},
      {"translate", 4, 4, from_strings<translated>},
      {"contains", 2, 2, as_written<has_part>},
      {"containsIgnoreCase", 2, 2, ignoring_case<has_part>},
      {"startsWith", 2, 2, as_written<has_start>},
      {"endsWith", 2, 2, as_written<has_end>},
      {"substringBefore", 3, 3, from_strings<text_before>},
      {"substringAfter", 3, 3, from_strings<text_after>},
      {"matches", 2, 2, whole_string_pattern},
  });
  return table;
}

}  // namespace sequoia::rules
