#include "readers/lambda/pasted/doubled_formulas.hpp"

#include <algorithm>
#include <optional>

#include "readers/lambda/lexing/tokens.hpp"
#include "readers/lambda/library.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

bool isWhite(char32_t c) { return c == ' ' || c == '\t' || c == '\n' || c == kGap; }

// What one copy may have and the other lack: layout, accents, and signs that LaTeX spells out.
bool isIncidental(char32_t c) {
  if (c < 0x80) return isWhite(c) || c == '_' || c == '^' || c == '~' || c == '\'';
  return c != U'λ' && !isLetter(c);
}

class Undoubler {
 public:
  explicit Undoubler(const Characters& in) : in_(in) {
    for (const LibraryEntry& entry : library()) words_.intern(entry.name);
  }

  std::optional<Characters> run() && {
    bool found = false;
    for (std::size_t open = 0; open < in_.size(); ++open) {
      const std::size_t body = afterStyle(open);
      if (body == 0) continue;
      const std::size_t end = afterGroup(open);
      if (end == 0) break;
      found = true;
      formula(open, body, end);
      open = std::max(end, done_) - 1;
    }
    if (!found) return std::nullopt;
    keepUpTo(in_.size());
    return std::move(out_);
  }

 private:
  // The index after the `{\displaystyle` at i, or 0.
  [[nodiscard]] std::size_t afterStyle(std::size_t i) const {
    if (in_[i] != '{') return 0;
    for (const std::u32string_view style : {U"{\\displaystyle", U"{\\textstyle"}) {
      if (in_.has(i, style)) return i + style.size();
    }
    return 0;
  }

  [[nodiscard]] std::size_t afterGroup(std::size_t i) const {
    for (std::size_t depth = 0; i < in_.size(); ++i) {
      if (in_[i] == '{') ++depth;
      if (in_[i] == '}' && --depth == 0) return i + 1;
    }
    return 0;
  }

  void keepUpTo(std::size_t end) {
    for (; done_ < end; ++done_) out_.add(in_[done_], in_.spans[done_]);
  }

  void drop(std::size_t begin, std::size_t end) {
    keepUpTo(begin);
    out_.copies.push_back(in_.span(begin, end));
    done_ = end;
  }

  void formula(std::size_t open, std::size_t body, std::size_t end) {
    std::size_t copyEnd = open;
    bool ownLine = false;
    while (copyEnd > done_ && isWhite(in_[copyEnd - 1])) ownLine |= in_[--copyEnd] == '\n';
    Characters latex;
    for (std::size_t i = open; i < end; ++i) latex.add(in_[i], in_.spans[i]);
    const std::size_t copy = copyEndingAt(copyEnd, stripLatex(latex).text);
    if (copy == copyEnd) return keepUpTo(end);
    drop(copy, copyEnd);
    if (!ownLine) done_ = open;
    keepUpTo(body);
    keepInLetters(end);
    dropImageText(open, body + 1, end);
  }

  // Where the signs of `drawn` begin if they end at `end`, or else `end`.
  [[nodiscard]] std::size_t copyEndingAt(std::size_t end, std::u32string_view drawn) const {
    std::size_t at = end;
    std::size_t begin = end;
    const auto repeats = [&] { return at > done_ && in_[at - 1] == U'λ' && in_[begin] == U'λ'; };
    while (!drawn.empty()) {
      const bool white = isWhite(drawn.back());
      if (!white && at > done_ && in_[at - 1] == drawn.back()) {
        begin = --at;
        drawn.remove_suffix(1);
      } else if (!white && at > done_ && (isIncidental(in_[at - 1]) || repeats())) {
        --at;
      } else if (isIncidental(drawn.back())) {
        drawn.remove_suffix(1);
      } else {
        return end;
      }
    }
    // Some pages spell each Greek letter twice.
    for (at = begin; at > done_ && in_[at - 1] == ' ';) --at;
    if (repeats()) begin = at - 1;
    return continuesName(in_[begin - 1]) && continuesName(in_[begin]) ? end : begin;
  }

  // In a formula `xy` is two letters, unless it is set as a word or known as one.
  void keepInLetters(std::size_t end) {
    for (std::size_t depth = 0; done_ < end;) {
      std::string word;
      std::size_t after = done_;
      for (; isAsciiLetter(in_[after]); ++after) word += static_cast<char>(in_[after] | 0x20U);
      if (word.empty()) {
        if (in_[done_] == '{') ++depth;
        if (in_[done_] == '}') --depth;
        keepUpTo(done_ + 1);
        continue;
      }
      const bool starts = afterStyle(done_ - 15) != 0 || afterStyle(done_ - 12) != 0;
      if (starts && (in_[after] == '=' || in_[after] == ':')) words_.intern(word);
      const bool whole = depth > 0 || in_[done_ - 1] == '\\' || words_.find(word) != kNone ||
                         listed(" let in if then else ", word);
      while (done_ < after) {
        keepUpTo(done_ + 1);
        if (!whole && done_ < after) out_.add(kGap, in_.spans[done_]);
      }
    }
  }

  // The formula's picture may leave a third copy: the LaTeX again, with its braces or without.
  void dropImageText(std::size_t open, std::size_t body, std::size_t end) {
    std::size_t at = end;
    while (at < in_.size() && isWhite(in_[at])) ++at;
    const std::u32string_view text = in_.text;
    const std::u32string_view whole = text.substr(open, end - open);
    const std::u32string_view bare = text.substr(body, std::max(end - 1, body) - body);
    if (in_.has(at, U"![") && in_.has(at + 2, whole)) {
      std::size_t close = at + 2 + whole.size();
      while (in_[close] != ')' && in_[close] != '{' && !isWhite(in_[close])) ++close;
      if (in_[close] == ')') drop(at, close + 1);
    } else if (in_.has(at, whole)) {
      drop(at, at + whole.size());
    } else if (bare.find('\\') != bare.npos && in_.has(at, bare)) {
      drop(at, at + bare.size());
    }
  }

  const Characters& in_;
  Characters out_;
  std::size_t done_ = 0;  // what is before it has been kept or dropped
  Symbols words_;         // in lower case
};

}  // namespace

bool dropCopies(Characters& characters) {
  std::optional<Characters> single = Undoubler(characters).run();
  if (single) characters = std::move(*single);
  return single.has_value();
}

}  // namespace rcam::syntax
