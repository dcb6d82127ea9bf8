// Small operations on the words of a command line or a message.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::cli {

// Empty pieces are dropped.
std::vector<std::string_view> split(std::string_view text, char separator);

// Whether a list like "a|b|c" has the word.
bool lists(std::string_view list, std::string_view word);

// "a, b or c" for "a|b|c".
std::string alternatives(std::string_view list);

// Of the ASCII letters only.
std::string lower_case(std::string_view text);

// "1 class", "2 classes".
std::string counted(std::size_t count, std::string_view one, std::string_view many);

// The fewest insertions, deletions, changes and swaps of neighbours that turn one into the other.
std::size_t edit_distance(std::string_view left, std::string_view right);

// The greatest edit distance at which a word of this length still looks like a slip.
constexpr std::size_t slip_tolerance(std::size_t length) { return length < 6 ? 1 : length < 12 ? 2 : 3; }

// The candidate that the word was probably meant to be; empty if there is none.
std::string_view closest(std::string_view word, const std::vector<std::string_view>& candidates);

}  // namespace sequoia::cli
