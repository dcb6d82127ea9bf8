// Numbers with units, as flags take them. Each parser throws UserError.
#pragma once

#include <cstdint>
#include <string_view>

namespace sequoia::cli {

inline constexpr std::uint64_t megabyte = std::uint64_t{1} << 20;

// "90", "0.5s", "10m", "2h".
double parse_seconds(std::string_view text);

// "500M", "1.5G", "4GB", "4GiB", in powers of 1024. A bare number is megabytes.
std::uint64_t parse_bytes(std::string_view text);

unsigned parse_count(std::string_view text);

}  // namespace sequoia::cli
