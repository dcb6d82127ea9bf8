// The mark that starts an answer which may be incomplete.
#pragma once

#include <string>
#include <string_view>

#include "owl/omissions.hpp"

namespace sequoia::output {

inline constexpr std::string_view incomplete_prefix = "# incomplete: ";

// The kinds of omission, on one line and in a fixed order. Empty if there is none.
std::string incomplete_reason(const owl::Omissions& omissions);

// "# incomplete: REASON\n". Empty if the reason is.
std::string incomplete_line(std::string_view reason);

}  // namespace sequoia::output
