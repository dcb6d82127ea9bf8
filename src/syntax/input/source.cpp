#include "syntax/input/source.hpp"

#include <utility>

#include "syntax/input/decompress.hpp"
#include "syntax/input/detect.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {

Source prepare_source(Bytes bytes, const std::string& name, std::optional<Format> format, std::size_t size_limit) {
  if (is_compressed(bytes.view())) bytes = decompress(bytes, name, size_limit);
  if (is_compressed(bytes.view())) throw InputError(name, 0, "is compressed twice; unpack it first");
  const bool whole = bytes.view().size() < size_limit;
  bytes.keep(0, size_limit);
  Utf8Text text = to_utf8(std::move(bytes), name, whole);
  bytes = std::move(text.bytes);
  if (bytes.view().find_first_not_of(" \t\r\n") == std::string_view::npos) {
    throw InputError(name, 1, "the file is empty");
  }
  Document document;
  document.text = bytes.view();
  document.name = name;
  document.mapped = bytes.mapped();
  const Format found = format ? *format : detect_format(document);
  return {std::move(bytes), std::move(document), found, text.bad_byte};
}

}  // namespace sequoia::syntax
