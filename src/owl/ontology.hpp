// An ontology with its imports, as read.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"

namespace sequoia::owl {

struct Label {
  std::string iri;
  std::string text;
  std::string language;
};

// The position of a document in Ontology::files.
enum class FileNumber : std::uint32_t {};

// The axioms from this term up to the next origin were read from this file, which may be none<FileNumber>.
struct Origin {
  Term first;
  FileNumber file;
};

struct Ontology {
  // The name, as in messages, of the document that an axiom was read from. Empty for one that was made later. In RDF
  // it is a document that holds the axiom's main triple.
  std::string_view file_of(Term axiom) const;
  bool has_several_files() const { return files.size() > 1; }
  // For readers: the axioms that are made from now on come from this file.
  void attribute_to(FileNumber file);

  Terms terms;
  std::vector<Term> axioms;  // The signature is the entities that these mention, declarations included.

  std::string iri;                                            // Of the main document; empty if it has none.
  std::vector<std::pair<std::string, std::string>> prefixes;  // Name, without the colon, and expansion.
  std::vector<Label> labels;                                  // rdfs:label, only if the reader was asked for them.
  Omissions omissions;                                        // What reading had to leave out.
  std::vector<std::string> warnings;                          // Oddities that cannot change an answer.
  std::vector<std::string> imported_files;  // The paths of the imported documents and catalogs that were read.
  std::vector<std::string> downloads;       // The URLs of the imported documents that came from the web.
  std::string first_line;  // Of the main document, cut short if it is long. A saved taxonomy has its mark there.
  std::vector<std::string> files;  // The names of all the documents, in the order of reading.
  std::vector<Origin> origins;     // Sorted by term. Ranges serve because axioms are never shared.
};

}  // namespace sequoia::owl
