// The order that IRIs have in the output.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "taxonomy/graph.hpp"

namespace sequoia::taxonomy {

// The bytewise order of "<IRI>". The closing bracket puts <A1> before <A>.
bool line_less(std::string_view left, std::string_view right);

// The positions of the IRIs, sorted by line_less.
std::vector<Position> line_order(std::span<const std::string_view> iris);

}  // namespace sequoia::taxonomy
