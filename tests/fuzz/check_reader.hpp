// What a fuzzer asks of any reader.
#pragma once

#include <cstddef>
#include <cstdint>

#include "owl/ontology.hpp"
#include "syntax/document.hpp"

namespace sequoia::fuzz {

using Reader = void (*)(const syntax::Document&, owl::Ontology&);

// Aborts unless the reader refuses the bytes with a message of one line, or gives well-formed axioms.
void check_reader(Reader reader, const std::uint8_t* data, std::size_t size);

// Aborts unless every axiom, written in functional syntax, reads back as itself. That holds only if its operands have
// the right kinds, its IRIs can be printed and its nesting is within the limit.
void check_axioms(const owl::Ontology& ontology);

}  // namespace sequoia::fuzz
