#include "syntax/input/encoding.hpp"

#include <iconv.h>
#include <strings.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "syntax/input/page_window.hpp"
#include "syntax/input/xml_parser.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view replacement = "\xEF\xBF\xBD";
constexpr std::size_t converted_block_size = 1 << 16;

// Empty unless the text is UTF-16 or UTF-32. Without a mark, the zeros in two ASCII letters give it away.
std::string_view wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::string shape;
  for (const char byte : bytes.substr(0, 4)) shape += byte == '\0' ? '0' : (byte >= '\t' && byte <= '~' ? 'a' : '?');
  if (shape == "a0a0") return "UTF-16LE";
  if (shape == "0a0a") return "UTF-16BE";
  if (shape == "a000") return "UTF-32LE";
  if (shape == "000a") return "UTF-32BE";
  return {};
}

bool starts_with_any(const std::string& encoding, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(
      starts, [&](std::string_view start) { return strncasecmp(encoding.c_str(), start.data(), start.size()) == 0; });
}

bool is_unicode(const std::string& encoding) {
  return starts_with_any(encoding, {"utf", "ucs", "unicode", "us-ascii", "ascii"});
}

// Null if the encoding is unknown. After a slash, iconv would read options such as //IGNORE. It passes over other odd
// letters, and takes a name that has nothing else for the encoding of the locale.
std::unique_ptr<void, int (*)(iconv_t)> converter_from(const std::string& encoding) {
  const bool is_name =
      std::ranges::all_of(encoding, [](char letter) { return letter >= ' ' && letter <= 'z' && letter != '/'; }) &&
      std::ranges::any_of(encoding, [](unsigned char letter) { return std::isalnum(letter) != 0; });
  if (!is_name) return {nullptr, iconv_close};
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  return {reinterpret_cast<std::intptr_t>(handle) == -1 ? nullptr : handle, iconv_close};
}

// Empty if the XML declaration names none, or one that these single bytes can only mean as UTF-8.
std::string declared_encoding(std::string_view bytes) {
  const std::string_view declaration = xml_declaration(bytes);
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string name(declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1));
  return is_unicode(name) ? "" : name;
}

// iconv gives the bytes of '~' and '\\' as an overline and a yen sign, which nobody means in an IRI or a pattern.
bool is_shift_jis(const std::string& encoding) {
  return starts_with_any(encoding, {"shift", "sjis", "x-sjis", "ms_kanji", "csshift"});
}

std::string with_ascii_signs(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t size = text.starts_with("\u203E") ? 3 : (text.starts_with("\u00A5") ? 2 : 1);
    result += size == 3 ? '~' : (size == 2 ? '\\' : text[0]);
    text.remove_prefix(size);
  }
  return result;
}

Bytes convert(const Bytes& bytes, const std::string& encoding, const std::string& name, bool whole) {
  const auto converter = converter_from(encoding);
  if (!converter) throw InputError(name, 1, "the XML declaration names an unknown encoding; save the file as UTF-8");
  Spool spool(name);
  PageWindow window(bytes.view(), bytes.mapped());
  std::array<char, converted_block_size> block;
  char* input = const_cast<char*>(bytes.view().data());
  for (std::size_t left = bytes.view().size(); left > 0;) {
    char* output = block.data();
    std::size_t room = block.size();
    const int error = iconv(converter.get(), &input, &left, &output, &room) == SIZE_MAX ? errno : 0;
    const std::string_view text(block.data(), block.size() - room);
    spool.append(is_shift_jis(encoding) ? with_ascii_signs(text) : text);
    window.advance(bytes.view().size() - left);
    if (error == EINVAL && !whole) break;
    if (error != 0 && error != E2BIG) {
      throw InputError(name, last_line_of(spool.finish().view()), "the text is not valid " + encoding);
    }
  }
  return spool.finish();
}

// Whether the next bytes are all ASCII and none is NUL. The compiler turns the loop into vector instructions.
constexpr std::size_t run_size = 64;
bool is_plain_run(const char* text) {
  unsigned char seen = 0;
  for (std::size_t position = 0; position < run_size; ++position) {
    const auto byte = static_cast<unsigned char>(text[position]);
    seen |= byte | static_cast<unsigned char>(byte - 1);
  }
  return seen < 0x80;
}

// The size of the character at the start, or zero if it is NUL or is not UTF-8 (table 3-7 of the Unicode standard).
std::size_t character_size(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead == 0 ? 0 : 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t size = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
  if (text.size() < size) return 0;
  for (std::size_t position = 1; position < size; ++position) {
    if ((text[position] & 0xC0) != 0x80) return 0;
  }
  const auto second = static_cast<unsigned char>(text[1]);
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool no_character = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return overlong || no_character ? 0 : size;
}

std::size_t end_of_valid(std::string_view text, std::size_t offset, PageWindow& window) {
  while (offset < text.size()) {
    window.advance(offset);
    if (text.size() - offset >= run_size && is_plain_run(text.data() + offset)) {
      offset += run_size;
      continue;
    }
    for (const std::size_t stop = std::min(offset + run_size, text.size()); offset < stop;) {
      const std::size_t size = character_size(text.substr(offset));
      if (size == 0) return offset;
      offset += size;
    }
  }
  return offset;
}

Bytes replace_bad_bytes(const Bytes& bytes, const std::string& name) {
  const std::string_view text = bytes.view();
  if (text.starts_with("PK\x03\x04"))
    throw InputError(name, 0, "is a zip archive, which is read only as a local file that is not compressed again");
  if (text.starts_with("\x28\xB5\x2F\xFD")) throw InputError(name, 0, "is compressed with zstd; unpack it first");
  Spool spool(name);
  PageWindow window(text, bytes.mapped());
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = end_of_valid(text, start, window);
    if (end < text.size() && text[end] == '\0') {
      throw InputError(name, last_line_of(text.substr(0, end)), "binary data, not the text of an ontology");
    }
    spool.append(text.substr(start, end - start));
    if (end < text.size()) spool.append(replacement);
    start = end + 1;
  }
  return spool.finish();
}

// Empty for UTF-8.
std::string encoding_of(const Bytes& bytes, const std::string& charset) {
  const std::string_view text = bytes.view();
  if (const std::string_view wide = wide_encoding(text); !wide.empty() || text.starts_with(utf8_mark))
    return std::string(wide);
  if (!charset.empty() && !is_unicode(charset) && converter_from(charset)) return charset;
  PageWindow window(text, bytes.mapped());
  return is_unicode(charset) && end_of_valid(text, 0, window) == text.size() ? "" : declared_encoding(text);
}

}  // namespace

Utf8Text to_utf8(Bytes bytes, const std::string& name, bool whole, const std::string& charset) {
  const std::string encoding = encoding_of(bytes, charset);
  if (!encoding.empty()) bytes = convert(bytes, encoding, name, whole);
  while (bytes.view().starts_with(utf8_mark)) bytes.keep(utf8_mark.size());

  const std::string_view text = bytes.view();
  PageWindow window(text, bytes.mapped());
  const std::size_t end = end_of_valid(text, 0, window);
  if (end == text.size()) return {std::move(bytes), std::nullopt};
  return {replace_bad_bytes(bytes, name),
          BadByte{last_line_of(text.substr(0, end)), static_cast<unsigned char>(text[end])}};
}

void append_utf8(std::string& out, std::uint32_t code) {
  if (code < 0x80) return out.push_back(static_cast<char>(code));
  const int tail = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  out += static_cast<char>((0xFF80 >> tail) | (code >> (6 * tail)));
  for (int shift = 6 * (tail - 1); shift >= 0; shift -= 6) out += static_cast<char>(0x80 | ((code >> shift) & 0x3F));
}

bool has_replacement(std::string_view text) {
  return text.find(replacement) != std::string_view::npos || text.find("%EF%BF%BD") != std::string_view::npos;
}

std::size_t last_line_of(std::string_view text) {
  std::size_t line = 1;
  char previous = '\0';
  for (const char letter : text) {
    if (letter == '\r' || (letter == '\n' && previous != '\r')) ++line;
    previous = letter;
  }
  return line;
}

}  // namespace sequoia::syntax
