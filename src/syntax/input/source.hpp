// A document ready for its reader: decompressed, decoded, and of a known syntax.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "syntax/document.hpp"
#include "syntax/input/bytes.hpp"
#include "syntax/input/encoding.hpp"
#include "syntax/load.hpp"

namespace sequoia::syntax {

struct Source {
  Bytes bytes;  // Owns the document's text.
  Document document;
  Format format;
  std::optional<BadByte> bad_byte;
};

// Detects the format unless it is given, and keeps at most `size_limit` bytes of the content. Throws InputError.
Source prepare_source(Bytes bytes, const std::string& name, std::optional<Format> format = std::nullopt,
                      std::size_t size_limit = std::string::npos);

}  // namespace sequoia::syntax
