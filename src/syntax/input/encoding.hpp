// From the bytes of a text file to valid UTF-8. Only what the file itself marks is decoded: a code page is never
// guessed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/input/bytes.hpp"

namespace sequoia::syntax {

// The first byte that was not UTF-8. Each such byte has become U+FFFD.
struct BadByte {
  std::size_t line;
  unsigned char value;
};

struct Utf8Text {
  Bytes bytes;  // Without a byte order mark or a NUL.
  std::optional<BadByte> bad_byte;
};

// If the bytes are only the start of a file, they may end inside a character. The charset of a server counts
// after a byte order mark and before an XML declaration, if it is known. Throws InputError.
Utf8Text to_utf8(Bytes bytes, const std::string& name, bool whole, const std::string& charset = {});

void append_utf8(std::string& out, std::uint32_t code);

// Whether it has U+FFFD, also percent-encoded.
bool has_replacement(std::string_view text);

// The number of the line on which the text ends. A line ends with LF, CRLF or CR.
std::size_t last_line_of(std::string_view text);

}  // namespace sequoia::syntax
