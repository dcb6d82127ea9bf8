// From a path to an ontology: decompression, encodings, syntax detection, the readers and imports.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"

namespace sequoia::syntax {

enum class Format {
  functional,
  rdfxml,
  turtle,
  ntriples,
  owlxml,
  manchester,
  obo,
  trig,
  nquads,
  jsonld,
  obographs,
  saved_tsv,
  saved_json
};

struct LoadOptions {
  std::optional<Format> format;  // Of the main documents; detected from their content if absent.
  std::vector<std::string> catalogs;
  bool fetch_imports = false;
  bool labels = false;
};

// Appends the axioms of a file ("-" is standard input) and of its imports. Entities that the ontology already has help
// to type the triples of the file, which is how a conclusion is read after its premise. Throws InputError.
void load(const std::string& path, const LoadOptions& options, owl::Ontology& ontology);

// The same for several files that count as one ontology. The first gives it its IRI.
void load_all(const std::vector<std::string>& paths, const LoadOptions& options, owl::Ontology& ontology);

// The same for a document in memory. Messages call it `name`.
void load_text(std::string_view text, const std::string& name, const LoadOptions& options, owl::Ontology& ontology);

// Finds the imports of a file as load() would, but reads only the start of each document, and downloads nothing. The
// result has no axioms: it lists the imported files, and the missing imports as omissions. An import that is named far
// from its ontology's header goes unseen. Throws InputError.
owl::Ontology find_imports(const std::string& path, LoadOptions options);

}  // namespace sequoia::syntax
