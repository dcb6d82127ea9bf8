// A finite part of the data domain, and the meaning of data ranges on it. It shares no code with src/datatypes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::tests {

inline constexpr std::string_view xsd_namespace = "http://www.w3.org/2001/XMLSchema#";

// The bounds of what a generated literal or facet mentions.
inline constexpr int largest_literal = 3;
inline constexpr int longest_literal = 2;

struct DataValue {
  enum class Space : std::uint8_t { number, string, boolean, other };

  Space space;
  double number = 0;  // Eighths, which are exact. It also tells apart booleans and other values.
  std::string text = {};

  bool operator==(const DataValue&) const = default;
};

// Several values from every part into which generated ranges can cut the domain.
std::vector<DataValue> sample_values();

// These throw std::invalid_argument on a datatype or facet that is never generated.
DataValue value_of(const owl::Terms& terms, owl::Term literal);
bool is_in_range(const owl::Terms& terms, const DataValue& value, owl::Term range);

}  // namespace sequoia::tests
