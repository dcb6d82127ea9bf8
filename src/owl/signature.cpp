#include "owl/signature.hpp"

namespace sequoia::owl {

std::vector<bool> occurring_terms(const Terms& terms, std::span<const Term> roots) {
  std::vector<bool> occurs(terms.size());
  for (const Term root : roots) occurs[index(root)] = true;
  for (std::uint32_t position = terms.size(); position-- > 0;) {
    if (!occurs[position]) continue;
    for (const Term operand : terms.operands(id_at<Term>(position))) occurs[index(operand)] = true;
  }
  return occurs;
}

std::vector<Term> signature(const Terms& terms, std::span<const Term> roots, Kind kind) {
  const std::vector<bool> occurs = occurring_terms(terms, roots);
  std::vector<Term> result;
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    if (occurs[position] && terms.kind(id_at<Term>(position)) == kind) result.push_back(id_at<Term>(position));
  }
  return result;
}

}  // namespace sequoia::owl
