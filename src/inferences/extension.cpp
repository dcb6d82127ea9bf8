#include "inferences/extension.hpp"

#include <algorithm>

#include "owl/signature.hpp"

namespace sequoia::inferences {

// Each reasoner meets the same omissions again, so they are not counted twice.
void Extension::note(const owl::Omissions& omissions) {
  for (const owl::Omission& omission : omissions.all()) {
    if (std::ranges::count(source_.omissions.all(), omission.kind, &owl::Omission::kind) == 0)
      source_.omissions.add(omission);
  }
}

std::vector<owl::Term> named_properties(const Source& source, owl::Kind kind) {
  std::vector<owl::Term> properties = owl::signature(source.terms, source.axioms, kind);
  std::erase_if(properties, [](owl::Term property) { return property <= owl::bottom_data_property; });
  return properties;
}

}  // namespace sequoia::inferences
