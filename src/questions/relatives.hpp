#pragma once

#include <cstdint>

namespace sequoia::questions {

// What a query wants to know of a class expression.
enum class Relatives : std::uint8_t { subclasses, superclasses, equivalents, instances };

}  // namespace sequoia::questions
