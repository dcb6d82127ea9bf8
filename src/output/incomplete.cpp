#include "output/incomplete.hpp"

#include <algorithm>
#include <vector>

#include "output/escape.hpp"

namespace sequoia::output {

std::string incomplete_reason(const owl::Omissions& omissions) {
  std::vector<std::string_view> kinds;
  for (const owl::Omission& omission : omissions.all()) kinds.emplace_back(omission.kind);
  std::sort(kinds.begin(), kinds.end());
  std::string reason;
  for (const std::string_view kind : kinds) reason.append(reason.empty() ? "" : "; ").append(kind);
  return reason;
}

std::string incomplete_line(std::string_view reason) {
  return reason.empty() ? "" : std::string(incomplete_prefix) + printable(reason) + '\n';
}

}  // namespace sequoia::output
