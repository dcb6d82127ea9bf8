// From the bytes of a text file to valid UTF-8. Only what the file itself marks is decoded: a code page is never
// guessed.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "syntax/input/bytes.hpp"

namespace sequoia::syntax {

// The result has no byte order mark and no NUL. If the bytes are only the start of a file, they may end inside a
// character. Throws InputError.
Bytes to_utf8(Bytes bytes, const std::string& name, bool whole);

// The number of the line on which the text ends. A line ends with LF, CRLF or CR.
std::size_t last_line_of(std::string_view text);

}  // namespace sequoia::syntax
