//! From characters to tokens, with the spellings that editors and LaTeX give.

use super::notation::{Names, Symbol};
use super::{ParseError, ParseErrorKind};
use crate::Field;
use core::fmt;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// A run of decimal digits, plain or raised.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Digits<'a>(&'a str);

impl Digits<'_> {
    pub const ONE: Self = Self("1");

    pub fn values(self) -> impl Iterator<Item = u64> {
        let raised = |c| SUPERSCRIPTS.iter().position(|&digit| digit == c).unwrap_or(0) as u32;
        self.0.chars().map(move |c| c.to_digit(10).unwrap_or_else(|| raised(c)).into())
    }

    pub fn to_u64(self) -> Option<u64> {
        self.values().try_fold(0u64, |value, digit| value.checked_mul(10)?.checked_add(digit))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a, F> {
    Number(Digits<'a>),
    Name(Symbol<F>),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Raised(Digits<'a>),
    RaisedMinus,
    /// Each holds the closing bracket.
    Open(char),
    Close(char),
    End,
}

/// Stands on one token at a time.
pub struct Lexer<'a, F> {
    text: &'a str,
    names: Names<'a, F>,
    pub token: Token<'a, F>,
    pub start: usize,
    end: usize,
}

fn is_blank(c: char) -> bool {
    // A byte-order mark, and the invisible characters that come with text copied from a page.
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}')
}

fn continues_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '0'..='9' | '₀'..='₉' | '_')
}

fn prefix(text: &str, keep: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !keep(c)).unwrap_or(text.len())]
}

/// The token at the start of `text`, unless it is a name, and its length.
fn symbol<F>(text: &str) -> Option<(Token<'_, F>, usize)> {
    let Some(first) = text.chars().next() else { return Some((Token::End, 0)) };
    let word =
        |spelling: &str, token| text.starts_with(spelling).then_some((token, spelling.len()));
    let token = match first {
        '0'..='9' => {
            let digits = prefix(text, |c| c.is_ascii_digit());
            return Some((Token::Number(Digits(digits)), digits.len()));
        }
        '\\' => {
            return word("\\left(", Token::Open(')'))
                .or_else(|| word("\\right)", Token::Close(')')))
                .or_else(|| word("\\cdot", Token::Times))
                .or_else(|| word("\\times", Token::Times));
        }
        '*' if text.starts_with("**") => return word("**", Token::Caret),
        '+' => Token::Plus,
        '-' | '−' | '‐'..='—' => Token::Minus,
        '*' | '·' | '⋅' | '×' | '∗' | '∙' => Token::Times,
        '/' => Token::Slash,
        '^' => Token::Caret,
        '⁻' => Token::RaisedMinus,
        '(' => Token::Open(')'),
        '{' => Token::Open('}'),
        ')' | '}' => Token::Close(first),
        _ => {
            let digits = prefix(text, |c| SUPERSCRIPTS.contains(&c));
            return (!digits.is_empty()).then_some((Token::Raised(Digits(digits)), digits.len()));
        }
    };
    Some((token, first.len_utf8()))
}

impl<'a, F: Field> Lexer<'a, F> {
    pub fn new(text: &'a str, names: Names<'a, F>) -> Result<Self, ParseError> {
        let spellings = names.iter().flatten().map(|&(name, _)| name);
        for name in spellings.clone() {
            let fault = if symbol::<F>(name).is_some() || name.starts_with(is_blank) {
                "cannot be a name"
            } else if spellings.clone().filter(|&other| other == name).count() > 1 {
                "names two things"
            } else {
                continue;
            };
            let reason = format_args!("in the notation, `{name}` {fault}");
            return Err(ParseError::new(0, ParseErrorKind::BadNotation, reason));
        }
        let mut lexer = Self { text, names, token: Token::End, start: 0, end: 0 };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn advance(&mut self) -> Result<(), ParseError> {
        self.start = self.end + prefix(&self.text[self.end..], is_blank).len();
        let rest = &self.text[self.start..];
        let (token, len) =
            symbol(rest).or_else(|| self.name(rest)).ok_or_else(|| self.unknown())?;
        (self.token, self.end) = (token, self.start + len);
        Ok(())
    }

    /// Steps over the token if it is this one.
    pub fn eat(&mut self, token: Token<F>) -> Result<bool, ParseError> {
        if self.token == token { self.advance().map(|()| true) } else { Ok(false) }
    }

    fn name(&self, rest: &str) -> Option<(Token<'a, F>, usize)> {
        let fits = |name| rest.strip_prefix(name).is_some_and(|s| !s.starts_with(continues_name));
        let found = self.names.iter().flatten().filter(|&&(name, _)| fits(name));
        found.map(|&(name, symbol)| (Token::Name(symbol), name.len())).max_by_key(|&(_, len)| len)
    }

    fn unknown(&self) -> ParseError {
        let rest = &self.text[self.start..];
        let name = prefix(rest, continues_name);
        if let ("", Some(c)) = (name, rest.chars().next()) {
            let reason = format_args!("unexpected character {c:?}");
            return ParseError::new(self.start, ParseErrorKind::Syntax, reason);
        }
        let accepted = fmt::from_fn(|f| {
            let mut names = self.names.iter().flatten();
            let Some((first, _)) = names.next() else { return f.write_str("only numbers") };
            write!(f, "`{first}`")?;
            names.try_for_each(|(name, _)| write!(f, ", `{name}`"))
        });
        let reason = format_args!("unknown name `{}`; accepted: {accepted}", shortened(name));
        ParseError::new(self.start, ParseErrorKind::UnknownName, reason)
    }

    /// A complaint about the current token.
    pub fn expected(&self, what: impl fmt::Display) -> ParseError {
        let found = fmt::from_fn(|f| match &self.text[self.start..self.end] {
            "" => f.write_str("the end"),
            text => write!(f, "`{}`", shortened(text)),
        });
        let reason = format_args!("expected {what}, found {found}");
        ParseError::new(self.start, ParseErrorKind::Syntax, reason)
    }
}

fn shortened(text: &str) -> impl fmt::Display {
    let (shown, rest) = text.split_at(text.floor_char_boundary(20));
    fmt::from_fn(move |f| write!(f, "{shown}{}", if rest.is_empty() { "" } else { "…" }))
}
