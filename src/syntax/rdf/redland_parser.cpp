#include "syntax/rdf/redland_parser.hpp"

#include <fmt/compile.h>
#include <redland.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <new>
#include <utility>
#include <vector>

#include "syntax/common/messages.hpp"
#include "syntax/input/bytes.hpp"
#include "syntax/input/shared_library.hpp"
#include "syntax/rdf/reader.hpp"

namespace sequoia::syntax::rdf {

constexpr std::string_view turtle_prologue = "@prefix : <n:> .";
constexpr std::string_view xml_prologue = "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:n='n:'>";

struct Redland : SharedLibrary {
  Redland() : SharedLibrary("librdf.so.0", "librdf (Debian: librdf0) to read RDF") {}

  SEQUOIA_LIBRARY_FUNCTION(librdf_new_world);
  SEQUOIA_LIBRARY_FUNCTION(librdf_free_world);
  SEQUOIA_LIBRARY_FUNCTION(librdf_world_set_raptor);
  SEQUOIA_LIBRARY_FUNCTION(librdf_world_set_logger);
  SEQUOIA_LIBRARY_FUNCTION(librdf_world_open);
  SEQUOIA_LIBRARY_FUNCTION(librdf_new_uri);
  SEQUOIA_LIBRARY_FUNCTION(librdf_free_uri);
  SEQUOIA_LIBRARY_FUNCTION(librdf_uri_as_counted_string);
  SEQUOIA_LIBRARY_FUNCTION(librdf_new_parser);
  SEQUOIA_LIBRARY_FUNCTION(librdf_free_parser);
  SEQUOIA_LIBRARY_FUNCTION(librdf_parser_parse_file_handle_as_stream);
  SEQUOIA_LIBRARY_FUNCTION(librdf_parser_parse_counted_string_as_stream);
  SEQUOIA_LIBRARY_FUNCTION(librdf_stream_end);
  SEQUOIA_LIBRARY_FUNCTION(librdf_stream_next);
  SEQUOIA_LIBRARY_FUNCTION(librdf_stream_get_object);
  SEQUOIA_LIBRARY_FUNCTION(librdf_free_stream);
  SEQUOIA_LIBRARY_FUNCTION(raptor_new_world_internal);
  SEQUOIA_LIBRARY_FUNCTION(raptor_free_world);
  SEQUOIA_LIBRARY_FUNCTION(raptor_world_set_flag);
  SEQUOIA_LIBRARY_FUNCTION(raptor_world_set_log_handler);
  SEQUOIA_LIBRARY_FUNCTION(raptor_world_set_generate_bnodeid_handler);
  SEQUOIA_LIBRARY_FUNCTION(raptor_alloc_memory);
};

namespace {

// librdf queues all the triples of a string, so a piece of Turtle is small enough for them to stay in the cache. The
// other syntaxes it can stream from a file, a kilobyte at a time, and reuse the memory of each triple at once.
constexpr std::size_t turtle_piece_size = 1 << 11;
constexpr std::size_t streamed_piece_size = 1 << 14;

template <typename T>
using Handle = std::unique_ptr<T, void (*)(T*)>;

template <typename T>
Handle<T> own(T* pointer, void (*release)(T*)) {
  if (pointer == nullptr) throw std::bad_alloc();
  return {pointer, release};
}

const unsigned char* as_bytes(const char* text) { return reinterpret_cast<const unsigned char*>(text); }

std::string_view as_text(const unsigned char* bytes, std::size_t size) {
  return {reinterpret_cast<const char*>(bytes), size};
}

Node numbered_node(std::string_view text) {
  const char* const end = text.data() + text.size();
  const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
  std::uint32_t number = 0;
  std::from_chars(std::find_if(text.data(), end, is_digit), end, number);
  return id_at<Node>(number);
}

}  // namespace

class RedlandParser::Session {
 public:
  Session(GraphBuilder& builder, bool xml)
      : builder_(builder),
        raptor_(own(api_.raptor_new_world_internal(RAPTOR_VERSION), api_.raptor_free_world)),
        world_(open_world()),
        parser_(open_parser(xml ? "rdfxml" : "turtle")),
        line_parser_(open_parser("ntriples")),
        // Raptor insists on a base. Every IRI in a piece is absolute, so it is never used.
        base_(own(api_.librdf_new_uri(world_.get(), as_bytes("x-unused:/")), api_.librdf_free_uri)) {}

  void parse(const std::string& piece, Format syntax, std::size_t offset) {
    librdf_parser* const parser = (syntax == Format::ntriples ? line_parser_ : parser_).get();
    builder_.move_to(offset);
    errno = 0;
    const File file(syntax != Format::turtle ? fmemopen(const_cast<char*>(piece.data()), piece.size(), "r") : nullptr);
    const Handle<librdf_stream> stream(
        file ? api_.librdf_parser_parse_file_handle_as_stream(parser, file.get(), 0, base_.get())
             : api_.librdf_parser_parse_counted_string_as_stream(parser, as_bytes(piece.c_str()), piece.size(),
                                                                 base_.get()),
        api_.librdf_free_stream);
    for (long read = 0; stream && api_.librdf_stream_end(stream.get()) == 0; api_.librdf_stream_next(stream.get())) {
      const long now = !file || std::feof(file.get()) != 0 ? -1 : std::ftell(file.get());
      if (std::exchange(read, now) != now) add_triples();
      const librdf_statement& triple = *api_.librdf_stream_get_object(stream.get());
      triples_.push_back({convert(*triple.subject), convert(*triple.predicate), convert(*triple.object)});
    }
    // After an error, a stream ends like any other, with triples missing.
    if (out_of_memory_ || (!stream && errno == ENOMEM)) throw std::bad_alloc();
    if (!stream || error_[0] != '\0' || (file && std::feof(file.get()) == 0)) {
      fail_at(builder_.document(), offset, "librdf cannot parse a statement from here on: " + in_quotes(error_.data()));
    }
    add_triples();
  }

 private:
  // librdf gives the triples of a string, or of each block that it reads from a file, last first.
  void add_triples() {
    for (; !triples_.empty(); triples_.pop_back()) builder_.add(triples_.back());
  }

  Handle<librdf_world> open_world() {
    // The graph interns IRIs itself, with a hash table instead of a tree, and nothing here uses the network.
    api_.raptor_world_set_flag(raptor_.get(), RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
    api_.raptor_world_set_flag(raptor_.get(), RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
    Handle<librdf_world> world = own(api_.librdf_new_world(), api_.librdf_free_world);
    api_.librdf_world_set_raptor(world.get(), raptor_.get());
    api_.librdf_world_open(world.get());
    api_.librdf_world_set_logger(world.get(), this, log_from_librdf);
    api_.raptor_world_set_log_handler(raptor_.get(), this, log);
    api_.raptor_world_set_generate_bnodeid_handler(raptor_.get(), this, label_blank_node);
    return world;
  }

  Handle<librdf_parser> open_parser(const char* syntax) const {
    return own(api_.librdf_new_parser(world_.get(), syntax, nullptr, nullptr), api_.librdf_free_parser);
  }

  // The first message has the cause. Nothing may throw in a C callback.
  static void log(void* data, raptor_log_message* message) {
    Session& self = *static_cast<Session*>(data);
    if (message->level < RAPTOR_LOG_LEVEL_ERROR) return;
    self.out_of_memory_ |= errno == ENOMEM;
    if (self.error_[0] == '\0') std::snprintf(self.error_.data(), self.error_.size(), "%s", message->text);
  }

  // librdf itself complains only when it cannot allocate a triple, and then goes on without it.
  static int log_from_librdf(void* data, librdf_log_message* message) {
    static_cast<Session*>(data)->out_of_memory_ |= message->level >= LIBRDF_LOG_FATAL;
    return 1;
  }

  // A written label stays, and the others must be XML names that cannot be taken for one.
  static unsigned char* label_blank_node(void* data, unsigned char* written) {
    if (written != nullptr) return written;
    Session& self = *static_cast<Session*>(data);
    constexpr std::size_t room = 24;
    auto* label = static_cast<char*>(self.api_.raptor_alloc_memory(room));
    self.out_of_memory_ |= label == nullptr;
    if (label == nullptr) return nullptr;
    label[0] = 'g';
    *std::to_chars(label + 1, label + room - 1, ++self.unlabelled_nodes_).ptr = '\0';
    return reinterpret_cast<unsigned char*>(label);
  }

  std::string_view text_of(librdf_uri* iri) const {
    std::size_t size = 0;
    const unsigned char* bytes = iri != nullptr ? api_.librdf_uri_as_counted_string(iri, &size) : nullptr;
    return as_text(bytes, size);
  }

  // What librdf adds of its own are unlabelled nodes, the vocabulary of lists, and XML literals.
  Node convert(const librdf_node& node) {
    if (node.type == RAPTOR_TERM_TYPE_URI) {
      const std::string_view iri = text_of(node.value.uri);
      return iri.starts_with("n:") ? numbered_node(iri) : builder_.iri(iri);
    }
    if (node.type == RAPTOR_TERM_TYPE_BLANK) {
      const std::string_view label = as_text(node.value.blank.string, node.value.blank.string_len);
      return label.starts_with('n') ? numbered_node(label) : builder_.unlabelled_blank(label);
    }
    const std::string_view text = as_text(node.value.literal.string, node.value.literal.string_len);
    return node.value.literal.datatype == nullptr ? numbered_node(text) : xml_literal(text);
  }

  // Each comment holds the number of a literal with its text.
  Node xml_literal(std::string_view text) {
    std::string restored;
    for (std::size_t start; (start = text.find("<!--")) != std::string_view::npos;
         text.remove_prefix(text.find("-->", start))) {
      restored.append(text.substr(0, start + 4))
          .append(builder_.graph().literal_value(numbered_node(text.substr(start))).text);
    }
    return builder_.literal(restored.append(text), "rdf:XMLLiteral"_node);
  }

  const Redland api_;
  GraphBuilder& builder_;
  std::size_t unlabelled_nodes_ = 0;
  std::array<char, 300> error_{};
  bool out_of_memory_ = false;
  Handle<raptor_world> raptor_;
  Handle<librdf_world> world_;
  Handle<librdf_parser> parser_;
  Handle<librdf_parser> line_parser_;
  Handle<librdf_uri> base_;
  std::vector<Triple> triples_;
};

void append_number(std::string& statement, Node node) {
  std::array<char, 10> digits;
  statement.append(digits.data(),
                   std::to_chars(digits.data(), digits.data() + digits.size(), index(node)).ptr - digits.data());
}

void load_librdf() { const Redland api; }

RedlandParser::RedlandParser(GraphBuilder& builder, bool xml) : builder_(builder), xml_(xml) {}

RedlandParser::~RedlandParser() = default;

void RedlandParser::add(std::string_view statement, std::size_t offset) {
  make_room(xml_ ? Format::rdfxml : Format::turtle, statement.size(), offset);
  piece_ += statement;
}

void RedlandParser::add_line(const Triple& triple, std::size_t offset) {
  make_room(Format::ntriples, 0, offset);
  std::array<char, 64> line;
  piece_.append(line.data(), fmt::format_to(line.data(), FMT_COMPILE("_:n{} <n:{}> _:n{} .\n"), index(triple.subject),
                                            index(triple.predicate), index(triple.object)) -
                                 line.data());
}

void RedlandParser::make_room(Format syntax, std::size_t size, std::size_t offset) {
  const std::size_t room = syntax == Format::turtle ? turtle_piece_size : streamed_piece_size;
  if (syntax != syntax_ || piece_.size() + size > room) flush();
  if (!piece_.empty()) return;
  if (syntax != Format::ntriples) piece_ = xml_ ? xml_prologue : turtle_prologue;
  syntax_ = syntax;
  offset_ = offset;
}

void RedlandParser::flush() {
  if (piece_.empty()) return;
  if (xml_) piece_ += "</r:RDF>";
  if (!session_) session_ = std::make_unique<Session>(builder_, xml_);
  session_->parse(piece_, syntax_, offset_);
  piece_.clear();
}

}  // namespace sequoia::syntax::rdf
