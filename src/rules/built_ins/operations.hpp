// What the built-ins do with values. Each family has a file, which ends in its table.
#pragma once

#include <string>
#include <variant>

#include "rules/built_ins.hpp"

namespace sequoia::rules {

using datatypes::Space;
using datatypes::Value;
using Values = std::span<const Value>;
// A value, or why there is none: `no` if the inputs have no result, and `unknown` if we cannot give it.
using Outcome = std::variant<Value, Truth>;

// The ways in which two values may stand to each other, as a set of bits.
using Orders = unsigned;
inline constexpr Orders below = 1;
inline constexpr Orders level = 2;
inline constexpr Orders above = 4;
inline constexpr Orders unordered = 8;

// The shapes of a built-in. An `Orders` is a comparison, which holds in those.
using Test = bool (*)(Values arguments);
// Gives the first argument from the others.
using Function = Outcome (*)(Values inputs);
struct Constructor {
  Function build;
  std::vector<Value> (*split)(const Value& whole);  // Empty for a value of another type.
};
// Gives the pattern facet that the first argument must meet, from the second.
using Match = std::optional<std::string> (*)(std::string_view expression);

struct BuiltIn {
  std::string_view name;
  std::size_t fewest_arguments;
  std::size_t most_arguments;
  std::variant<Orders, Test, Function, Constructor, Match> operation;
};

inline constexpr std::string_view xsd_namespace = "http://www.w3.org/2001/XMLSchema#";
inline constexpr std::size_t any_number = SIZE_MAX;
// In bytes. A rule that squares or doubles its own result would otherwise fill the memory in a few dozen steps.
inline constexpr std::size_t longest_result = 10'000;

std::span<const BuiltIn> comparison_built_ins();
std::span<const BuiltIn> number_built_ins();
std::span<const BuiltIn> string_built_ins();
std::span<const BuiltIn> time_built_ins();

// More than one if it depends on a time zone that is missing.
Orders possible_orders(const Value& left, const Value& right);
// Nothing unless both are short numbers or ASCII strings, which can be compared without making their values.
std::optional<Orders> quick_order(const owl::Terms& terms, owl::Term left, owl::Term right);

// XPath takes a URI wherever it expects a string.
inline bool is_text(const Value& value) { return value.space == Space::string || value.space == Space::uri; }
inline bool is_numeric(const Value& value) { return value.space <= Space::float64_nan; }
inline Value exact_value(const mpq_class& number) { return {datatypes::space_of(number), number}; }
// The type in which numbers are combined: float64, float32, or rational for exact arithmetic.
Space promoted(Space left, Space right);
// The nearest float32 or float64 to any number.
double floating(const Value& number, Space floats);

// Of a date or a time: the space of its type that has zones.
Space zoned_space(Space space);

// Lexical forms.
std::string spell_decimal(const mpq_class& number);
std::string spell_number(const Value& number);
std::string spell_time(const Value& time);
std::string spell_duration(const Value& duration);

}  // namespace sequoia::rules
