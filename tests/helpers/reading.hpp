// Runs one reader by itself, without detection or imports.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::tests {

using Reader = syntax::DocumentHeader (*)(const syntax::Document&, owl::Ontology&);
using Lines = std::vector<std::string>;

// Both steps of the Manchester reader.
syntax::DocumentHeader read_whole_manchester(const syntax::Document& document, owl::Ontology& ontology);

struct Reading {
  syntax::DocumentHeader header;
  owl::Ontology ontology;
};

// The document is called "doc". The text is copied into a block of its own size, so a sanitiser sees any overrun.
Reading read_with(Reader reader, std::string_view text, bool labels = false);

// Sorted and in functional syntax. http://t/ and the OBO namespace are left out, and owl: and xsd: are abbreviated.
// Every anonymous individual is "_:".
Lines axioms_of(const owl::Ontology& ontology);
// The same without declarations.
Lines logical_axioms(Reader reader, std::string_view text);
// As "IRI text@language".
Lines labels_of(const owl::Ontology& ontology);

// The message of the refusal, or "accepted".
std::string refusal(Reader reader, std::string_view text);

std::string sample(const std::string& name);
std::string repeated(std::string_view text, std::size_t count);

}  // namespace sequoia::tests
