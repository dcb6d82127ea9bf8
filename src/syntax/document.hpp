// What every reader is given and gives back. A reader is a function
//
//   DocumentHeader read_SYNTAX(const Document& document, owl::Ontology& ontology);
//
// that appends the document's axioms, labels, omissions and warnings to the ontology, and throws InputError.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "owl/ontology.hpp"

namespace sequoia::syntax {

struct Document {
  // All of it, as valid UTF-8 without a byte order mark, whatever an XML declaration says. Nothing need follow it.
  std::string_view text;
  std::string name;          // For messages.
  std::uint32_t number = 0;  // Unique among the documents of one ontology: it keeps their anonymous individuals apart.
  bool labels = false;       // Whether rdfs:label is wanted.
  bool header_only = false;  // Whether the reader may stop after the ontology IRIs and the imports beside them.
  bool mapped = false;       // Whether the text is a mapped file, whose pages a PageWindow may give back.
  // An import can name any file of this machine. Messages quote none of it while it may be no ontology.
  bool confidential = false;
  std::string path = {};  // Empty unless it is a file on disk.
  owl::FileNumber file = none<owl::FileNumber>;
};

struct DocumentHeader {
  std::string iri;  // Empty if there is none, as for the next.
  std::string version_iri;
  std::vector<std::string> imports;
  std::vector<std::pair<std::string, std::string>> prefixes;  // Name, without the colon, and expansion.
  std::vector<std::string> contexts;                          // The paths of the JSON-LD contexts that were read.
};

}  // namespace sequoia::syntax
