// SHA-256, in the hexadecimal form that sha256sum prints.
#pragma once

#include <string>
#include <string_view>

namespace sequoia::cli {

std::string digest_of_text(std::string_view text);

// Empty unless it is a regular file that can be read.
std::string digest_of_file(const std::string& path);

}  // namespace sequoia::cli
