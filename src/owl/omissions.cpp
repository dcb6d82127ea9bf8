#include "owl/omissions.hpp"

#include <algorithm>

#include "owl/render.hpp"

namespace sequoia::owl {

void Omissions::add(std::string_view kind, const Terms& terms, Term culprit) {
  add(Omission{std::string(kind), 1, render(terms, culprit), culprit});
}

void Omissions::add(const Omission& omission) {
  const auto known = std::ranges::find(all_, omission.kind, &Omission::kind);
  if (known == all_.end()) return all_.push_back(omission);
  known->count += omission.count;
}

}  // namespace sequoia::owl
