// Identifiers are scoped enumerations over 32 bits, so that a class cannot be passed for a role.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace sequoia {

template <typename Id>
concept Identifier = std::is_enum_v<Id>;

template <Identifier Id>
constexpr std::uint32_t index(Id id) {
  return static_cast<std::uint32_t>(id);
}

template <Identifier Id>
constexpr Id id_at(std::size_t position) {
  return static_cast<Id>(position);
}

// The value that no real identifier has.
template <Identifier Id>
inline constexpr Id none = static_cast<Id>(UINT32_MAX);

}  // namespace sequoia
