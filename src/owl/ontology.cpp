#include "owl/ontology.hpp"

#include <algorithm>
#include <cassert>

namespace sequoia::owl {

std::string_view Ontology::file_of(Term axiom) const {
  const auto next = std::ranges::upper_bound(origins, axiom, {}, &Origin::first);
  if (next == origins.begin() || next[-1].file == none<FileNumber>) return {};
  return files[index(next[-1].file)];
}

void Ontology::attribute_to(FileNumber file) {
  assert(file == none<FileNumber> || index(file) < files.size());
  if (origins.empty() || origins.back().file != file) origins.push_back({id_at<Term>(terms.size()), file});
}

}  // namespace sequoia::owl
