// The flaws that a reader meets in a document. A flaw costs one statement at most, and not the file.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::syntax {

// A reader throws it up to where it can pick up again. It never leaves the reader.
struct Flaw {
  std::size_t offset;
  std::string cause;
};

class Flaws {
 public:
  explicit Flaws(const Document& document) : document_(document) {}

  // The meaning is plain, or only an annotation is lost. It gives a warning.
  void forgive(Flaw flaw);
  // What may be logic is left out. It marks the answer.
  void omit(Flaw flaw);
  bool has_omitted() const { return omitted_count_ > 0; }
  // A statement was read, so the document is an ontology.
  void note_statement() {
    has_statement_ = true;
    document_.confidential = false;
  }

  // The reader cannot pick up again. The error names the first flaw that was not forgiven, which may be the cause.
  [[noreturn]] void refuse(const Flaw& flaw) const;
  // Adds the warnings and the omissions. Refuses a document that has only flawed statements.
  void report(owl::Ontology& ontology) const;
  // Runs a whole reading, and reports. A flaw that the reading lets through refuses the document.
  template <typename Read>
  void collect(owl::Ontology& ontology, Read read) {
    try {
      read();
    } catch (const Flaw& flaw) {
      refuse(flaw);
    }
    report(ontology);
  }

 private:
  std::string describe(const Flaw& flaw) const;

  Document document_;
  bool has_statement_ = false;
  std::vector<Flaw> forgiven_;  // The first few, as for the next.
  std::vector<Flaw> omitted_;
  std::size_t forgiven_count_ = 0;
  std::size_t omitted_count_ = 0;
};

}  // namespace sequoia::syntax
