#include <bzlib.h>
#include <fcntl.h>
#include <gmock/gmock.h>
#include <lzma.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <thread>

#include "folder.hpp"
#include "syntax/input/decompress.hpp"

namespace sequoia::tests {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using Input = InFolder;

std::string gzip(std::string text) {
  std::string packed(text.size() + 1000, '\0');
  z_stream state{};
  deflateInit2(&state, Z_BEST_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  state.next_in = reinterpret_cast<Bytef*>(text.data());
  state.avail_in = text.size();
  state.next_out = reinterpret_cast<Bytef*>(packed.data());
  state.avail_out = packed.size();
  deflate(&state, Z_FINISH);
  deflateEnd(&state);
  return packed.substr(0, packed.size() - state.avail_out);
}

std::string xz(std::string text) {
  std::string packed(text.size() + 1000, '\0');
  std::size_t size = 0;
  EXPECT_EQ(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, reinterpret_cast<std::uint8_t*>(text.data()),
                                    text.size(), reinterpret_cast<std::uint8_t*>(packed.data()), &size, packed.size()),
            LZMA_OK);
  return packed.substr(0, size);
}

std::string bzip2(std::string text) {
  std::string packed(text.size() + 1000, '\0');
  unsigned size = packed.size();
  BZ2_bzBuffToBuffCompress(packed.data(), &size, text.data(), text.size(), 1, 0, 0);
  return packed.substr(0, size);
}

// From Latin-1.
std::string widened(const std::string& text, std::size_t width, bool big_endian) {
  std::string result;
  for (const char letter : text) {
    result += big_endian ? std::string(width - 1, '\0') + letter : letter + std::string(width - 1, '\0');
  }
  return result;
}

std::string xml_class(const std::string& name) {
  return "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><Class xmlns='http://www.w3.org/2002/07/owl#' "
         "r:about='http://t/" +
         name + "'/></r:RDF>";
}

TEST_F(Input, DetectsEachSyntaxFromTheContent) {
  const std::string triple =
      "<http://t/A> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#Class> .";
  for (const std::string& text : {
           "# Class: a comment\n" + module("A"),
           "\r\nPrefix (:=<http://t/>) Ontology(Declaration(Class(:A)))"s,
           "Prefix: : <http://t/>\nClass: A"s,
           "Prefix : <http://t/> :A a <http://www.w3.org/2002/07/owl#Class> ."s,
           "@prefix : <http://t/> . " + triple,
           "# <rdf:RDF>\n" + triple,
           "<urn:Ontology> a <http://www.w3.org/2002/07/owl#Ontology> . " + triple,
           "{ " + triple + " }",
           xml_class("A"),
           "<!-- <Ontology> --><!DOCTYPE r [<!ENTITY e '<html>'>]>" + xml_class("A"),
           "<Ontology><Declaration><Class IRI='http://t/A'/></Declaration></Ontology>"s,
           "! a comment\nformat-version: 1.4\n\n[Term]\nid: http://t/A\n"s,
           "[Term]\nid: http://t/A\n"s,
       }) {
    EXPECT_EQ(outcome_of(text), Lines{declared("A")}) << text;
  }
}

TEST_F(Input, ObeysAGivenFormat) {
  options.format = syntax::Format::turtle;
  EXPECT_THAT(outcome_of(module("A")), ElementsAre(StartsWith("f:1: expected a subject")));
}

TEST_F(Input, SaysWhatABadFileIs) {
  for (const auto& [text, message] : std::initializer_list<std::pair<std::string, const char*>>{
           {"", "f:1: the file is empty"},
           {"\xEF\xBB\xBF \n", "f:1: the file is empty"},
           {"# nothing\n", "f:1: the file is empty but for comments"},
           {"\x7F"
            "ELF\2\1\1\0\0"s,
            "f:1: binary data"},
           {module("A") + "\n\0"s, "f:2: binary data"},
           {"PK\3\4\0\0"s, "f: the zip archive is truncated"},
           {"<!DOCTYPE html>\n<p>Not found", "f:1: an HTML page"},
           {"<?xml version='1.0'?>\n<html xmlns='http://www.w3.org/1999/xhtml'/>", "f:2: an HTML page"},
           {"<?xml version='1.0'?><Error/>", "f:1: XML with the root element <Error>"},
           {"version https://git-lfs.github.com/spec/v1\n", "f:1: a Git LFS pointer"},
           {"{\"name\": \"graphs\"}", "f:1: JSON that is neither"},
           {"version: 2\nerror: try later\n", "f:1: not the start of"},
           {"\n404: Not Found", "f:2: not the start of"},
           {gzip(gzip(module("A"))), "f: is compressed twice"},
       }) {
    EXPECT_THAT(outcome_of(text), ElementsAre(StartsWith(message)));
  }
  EXPECT_THAT(outcome("absent"), ElementsAre("absent: cannot be opened: No such file or directory"));
  EXPECT_THAT(outcome("."), ElementsAre(HasSubstr("is a directory")));
}

TEST_F(Input, DecodesWhatTheFileMarks) {
  const Lines expected{declared("é")};
  EXPECT_EQ(outcome_of("\xEF\xBB\xBF<http://t/é> a <http://www.w3.org/2002/07/owl#Class> ."), expected);
  EXPECT_EQ(outcome_of("<?xml version='1.0' encoding='ISO-8859-1'?>" + xml_class("\xE9")), expected);
  EXPECT_EQ(outcome_of("<?xml version='1.0' encoding='UTF-16'?>" + xml_class("é")), expected);
  EXPECT_EQ(outcome_of("\xFF\xFE" + widened(module("\xE9"), 2, false)), expected);
  EXPECT_EQ(outcome_of("\xFE\xFF" + widened(xml_class("\xE9"), 2, true)), expected);
  EXPECT_EQ(outcome_of("<?xml version='1.0' encoding='Shift_JIS'?>" + xml_class("~\\\x83\x7E")),
            Lines{declared("~\\ミ")});
  for (const std::size_t width : {2, 4}) {
    for (const bool big_endian : {false, true})
      EXPECT_EQ(outcome_of(widened(module("\xE9"), width, big_endian)), expected);
  }
}

TEST_F(Input, NeverGuessesAnEncoding) {
  for (const char* bad : {"\xE9", "\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\x80"}) {
    EXPECT_THAT(outcome_of(repeated("# é\r\n", 99) + module(bad)), ElementsAre(StartsWith("f:100: the byte 0x")));
  }
  EXPECT_THAT(outcome_of(widened("\n" + module("A"), 2, false) + "x"),
              ElementsAre("f:2: the text is not valid UTF-16LE"));
  for (const std::string name : {"runes", "latin1//IGNORE", "lat\nin1", "?"}) {
    EXPECT_THAT(outcome_of("<?xml version='1.0' encoding='" + name + "'?><a/>"),
                ElementsAre(HasSubstr("unknown encoding")));
  }
}

TEST_F(Input, OnlyWarnsOfBadBytesOutsideTheAxioms) {
  const std::string start = "<http://t/A> a <http://www.w3.org/2002/07/owl#Class> ;\n <http://t/note> 'cut \xE2\x80' .";
  EXPECT_EQ(outcome_of(start), Lines{declared("A")});
  EXPECT_THAT(load("f").warnings, ElementsAre(HasSubstr("f:2: the byte 0xE2")));
  EXPECT_THAT(outcome_of(start + "<http://t/note> a <http://www.w3.org/2002/07/owl#DatatypeProperty> ."),
              ElementsAre(StartsWith("f:2: the byte 0xE2")));
  EXPECT_THAT(outcome_of("[Term]\nid: X:caf\xE9\n"), ElementsAre(StartsWith("f:2: the byte 0xE9")));
}

TEST_F(Input, Decompresses) {
  const std::string text = module("A");
  for (const auto pack : {gzip, xz, bzip2}) {
    const std::string packed = pack(text);
    EXPECT_EQ(outcome_of(packed), Lines{declared("A")});
    EXPECT_EQ(outcome_of(pack(text.substr(0, 9)) + pack(text.substr(9)) + "\0\0\0\0"s), Lines{declared("A")});
    EXPECT_THAT(outcome_of(packed.substr(0, packed.size() - 3)), ElementsAre(HasSubstr("is truncated")));
    EXPECT_THAT(outcome_of(std::string(packed).replace(packed.size() - 8, 6, "XXXXXX")),
                ElementsAre(HasSubstr("is corrupt")));
    EXPECT_THAT(outcome_of(packed + "more"), ElementsAre(HasSubstr("followed by something else")));
  }
}

TEST_F(Input, ReadsALargeFileWhateverItsPagesGoThrough) {
  const std::string text = repeated("# A line that only takes up room.\n", 200000) + "<http://t/a> a <http://t/A> .";
  EXPECT_EQ(outcome_of(text), Lines{"ClassAssertion(A a)"});
  EXPECT_EQ(outcome_of(gzip(text)), Lines{"ClassAssertion(A a)"});
}

TEST_F(Input, RefusesADecompressionBomb) {
  const std::size_t size = 1 << 20;
  EXPECT_THAT(outcome_of(repeated(gzip(std::string(size, ' ')), 2 * syntax::decompression_allowance / size)),
              ElementsAre(HasSubstr("limit on decompressed size")));
}

TEST_F(Input, ReadsAPipeOnStandardInputThatDoesNotBlock) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe2(ends.data(), O_NONBLOCK), 0);
  const std::string packed = gzip("# first\r\n" + module("A"));
  const std::jthread slow_writer([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    EXPECT_EQ(::write(ends[1], packed.data(), packed.size()), packed.size());
    close(ends[1]);
  });
  const int saved = dup(STDIN_FILENO);
  dup2(ends[0], STDIN_FILENO);
  close(ends[0]);
  owl::Ontology ontology;
  syntax::load("-", options, ontology);
  dup2(saved, STDIN_FILENO);
  close(saved);
  EXPECT_EQ(axioms_of(ontology), Lines{declared("A")});
  EXPECT_EQ(ontology.first_line, "# first");
}

TEST_F(Input, NeverReadsAnExternalEntity) {
  const std::string dtd = "'file://" + write("names.dtd", "<!ENTITY name 'Secret'>") + "'";
  const std::string content = "'file://" + write("content.xml", "<r:Description/>") + "'";
  for (const std::string& doctype :
       {"<!DOCTYPE r SYSTEM " + dtd + ">", "<!DOCTYPE r [<!ENTITY % d SYSTEM " + dtd + "> %d;]>"}) {
    EXPECT_THAT(outcome_of(doctype + xml_class("&name;")),
                ElementsAre("f:1: an entity is not declared in the file itself"));
    EXPECT_EQ(outcome_of(doctype + xml_class("A")), Lines{declared("A")});
  }
  std::string text = xml_class("A");
  EXPECT_THAT(outcome_of("<!DOCTYPE r [<!ENTITY c SYSTEM " + content + ">]>" + text.insert(text.find("<Class"), "&c;")),
              ElementsAre(HasSubstr("an external entity is used")));
}

}  // namespace
}  // namespace sequoia::tests
