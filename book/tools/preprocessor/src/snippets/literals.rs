//! The literals of a program that a call could stand for, each with what surrounds it.
//!
//! Patterns, types, constants and format strings need a literal, and are passed over. So are the
//! values that an assertion expects.

use std::collections::HashSet;
use std::ops::Range;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// What a reader can put in a place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    Number,
    /// Any Sturmian sequence, for `named::fibonacci()`.
    Sturmian,
    /// Any balanced sequence, for another that is named.
    Sequence,
}

pub struct Literal {
    pub kind: Kind,
    /// Its bytes in the program.
    pub place: Range<usize>,
    pub role: Role,
    pub is_in_assertion: bool,
}

#[derive(Clone, Default)]
pub enum Role {
    /// The argument with this number of the function with this name.
    Argument(String, usize),
    /// The text before `.parse`.
    Parsed,
    /// The value of a variable, or the first that it takes from a table.
    Value(String),
    /// The end of the range of a loop over this variable.
    End(String),
    #[default]
    Other,
}

#[derive(Default)]
pub struct Literals {
    pub all: Vec<Literal>,
    /// The variables that something is computed from, and that are not only expected or printed.
    pub used: HashSet<String>,
}

/// What holds of all that stands within some brackets.
#[derive(Clone, Copy, Default)]
struct Scope {
    is_in_assertion: bool,
    /// Whether a `?` here might not return from `main`.
    is_in_function: bool,
}

impl Literals {
    /// A program that does not parse has none. The compiler says what is wrong with it.
    pub fn of(source: &str) -> Self {
        let mut literals = Self::default();
        let tokens = Vec::from_iter(source.parse::<TokenStream>().unwrap_or_default());
        literals.block(&tokens, Scope::default());
        literals
    }

    fn block(&mut self, tokens: &[TokenTree], scope: Scope) {
        for statement in tokens.split(|token| is(token, ";")) {
            self.expression(statement, Role::Other, scope);
        }
    }

    /// `role` is what a literal is if it stands alone here.
    fn expression(&mut self, mut tokens: &[TokenTree], role: Role, mut scope: Scope) {
        if let [TokenTree::Literal(_)] = tokens {
            return self.literal(&tokens[0], role, scope);
        }
        while let [first, rest @ ..] = tokens {
            let up_to = |word| rest.iter().position(|token| is(token, word)).unwrap_or(rest.len());
            let up_to_block = || rest.iter().position(is_block).unwrap_or(rest.len());
            let skipped = match (first, rest) {
                (_, _) if is(first, "const") || is(first, "static") || is(first, "type") => return,
                (_, [TokenTree::Group(_), ..]) if is(first, "#") => 1,
                _ if ["match", "struct", "enum"].iter().any(|word| is(first, word)) => {
                    up_to_block() + 1
                }
                (_, [name, ..]) if is(first, "fn") => {
                    let is_fallible = rest[..up_to_block()].iter().any(|token| is(token, "Result"));
                    let is_in_function = !(is(name, "main") && is_fallible);
                    let body = rest.get(up_to_block()..=up_to_block()).unwrap_or_default();
                    self.expression(body, Role::Other, Scope { is_in_function, ..scope });
                    up_to_block() + 1
                }
                _ if is(first, "let") => {
                    let (pattern, value) = rest.split_at(up_to("="));
                    let variables = variables(pattern);
                    // A variable that changes, such as a sum, starts from no input.
                    if let [_, value] = value
                        && !variables.iter().any(|name| name == "mut")
                    {
                        return self.row(&variables, std::slice::from_ref(value), scope);
                    }
                    pattern.len()
                }
                _ if is(first, "for") => {
                    let (pattern, items) = rest.split_at(up_to("in"));
                    let length = items.iter().position(is_block).unwrap_or(items.len());
                    self.items(
                        &variables(pattern),
                        items[..length].get(1..).unwrap_or_default(),
                        scope,
                    );
                    pattern.len() + length
                }
                (TokenTree::Ident(name), [bang, TokenTree::Group(group), ..])
                    if is(bang, "!") && !is(first, "if") =>
                {
                    self.macro_call(&name.to_string(), group, scope);
                    2
                }
                _ if let Some((kind, length)) = named(tokens).filter(|_| !scope.is_in_function) => {
                    let place =
                        first.span().byte_range().start..tokens[length - 1].span().byte_range().end;
                    self.push(kind, place, Role::Other, scope);
                    length - 1
                }
                (TokenTree::Ident(name), [TokenTree::Group(group), ..])
                    if group.delimiter() == Delimiter::Parenthesis =>
                {
                    for (index, argument) in parts(group).iter().enumerate() {
                        self.expression(argument, Role::Argument(name.to_string(), index), scope);
                    }
                    1
                }
                (TokenTree::Ident(name), _) => {
                    self.used.insert(name.to_string());
                    0
                }
                (TokenTree::Literal(_), _) => {
                    let is_parsed = matches!(rest, [_, method, ..] if is(method, "parse"));
                    self.literal(first, if is_parsed { Role::Parsed } else { Role::Other }, scope);
                    0
                }
                (TokenTree::Group(group), _) => {
                    self.group(group, scope);
                    0
                }
                (_, [second, ..]) if is(first, ".") && is(second, ".") => 1,
                // A field is no variable.
                (_, [TokenTree::Ident(_), after @ ..]) if is(first, ".") => {
                    usize::from(!matches!(after, [TokenTree::Group(_), ..]))
                }
                // What stands after == or != is expected.
                (_, [equals, TokenTree::Literal(_), ..])
                    if is(equals, "=") && (is(first, "=") || is(first, "!")) =>
                {
                    2
                }
                (TokenTree::Punct(_), _) => {
                    scope.is_in_function |= is(first, "|");
                    0
                }
            };
            tokens = rest.get(skipped..).unwrap_or_default();
        }
    }

    fn group(&mut self, group: &Group, scope: Scope) {
        let tokens = Vec::from_iter(group.stream());
        // After a semicolon in square brackets comes a length, which is a constant.
        let is_array = group.delimiter() == Delimiter::Bracket;
        let end = tokens.iter().position(|token| is_array && is(token, ";"));
        self.block(&tokens[..end.unwrap_or(tokens.len())], scope);
    }

    /// What a loop goes through. The first row of a table gives its values to the variables.
    fn items(&mut self, variables: &[String], items: &[TokenTree], scope: Scope) {
        match items {
            [TokenTree::Group(table)] if table.delimiter() == Delimiter::Bracket => {
                parts(table).iter().take(1).for_each(|row| self.row(variables, row, scope));
            }
            [.., sign, end @ TokenTree::Literal(_)] if is(sign, ".") || is(sign, "=") => {
                self.literal(end, Role::End(variables.first().cloned().unwrap_or_default()), scope);
            }
            _ => self.expression(items, Role::Other, scope),
        }
    }

    /// One value or a tuple of them, for these variables.
    fn row(&mut self, variables: &[String], row: &[TokenTree], scope: Scope) {
        let cells = match row {
            [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => {
                parts(tuple)
            }
            _ => vec![row.to_vec()],
        };
        for (index, cell) in cells.iter().enumerate() {
            self.expression(
                cell,
                Role::Value(variables.get(index).cloned().unwrap_or_default()),
                scope,
            );
        }
    }

    fn macro_call(&mut self, name: &str, group: &Group, scope: Scope) {
        let arguments = parts(group);
        let (arguments, is_assertion) = match (name, &arguments[..]) {
            ("assert_eq" | "assert_ne", [left, right, ..]) if is_computed(right) => {
                (vec![left, right], true)
            }
            ("assert" | "assert_eq" | "assert_ne", [subject, ..]) => (vec![subject], true),
            ("print" | "println" | "format", [_, values @ ..]) => (values.iter().collect(), false),
            _ => return,
        };
        let scope = Scope { is_in_assertion: scope.is_in_assertion || is_assertion, ..scope };
        for argument in arguments {
            self.expression(argument, Role::Other, scope);
        }
    }

    fn literal(&mut self, token: &TokenTree, role: Role, scope: Scope) {
        let text = token.to_string();
        let digits = text.replace('_', "");
        if text.starts_with('"') && !text.contains(['\\', '\n']) {
            self.push(Kind::Text, token.span().byte_range(), role, scope);
        } else if digits.len() <= 9 && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            self.push(Kind::Number, token.span().byte_range(), role, scope);
        }
    }

    fn push(&mut self, kind: Kind, place: Range<usize>, role: Role, scope: Scope) {
        self.all.push(Literal { kind, place, role, is_in_assertion: scope.is_in_assertion });
    }
}

/// The kind of the named sequence that some tokens start with, and how many of them it has.
fn named(tokens: &[TokenTree]) -> Option<(Kind, usize)> {
    let [module, _, _, name, TokenTree::Group(arguments), rest @ ..] = tokens else { return None };
    let is_fixed =
        arguments.stream().into_iter().all(|token| matches!(token, TokenTree::Literal(_)));
    match name.to_string().as_str() {
        _ if !is(module, "named") || !is_fixed => None,
        "fibonacci" => Some((Kind::Sturmian, 5)),
        "g" | "running_example" => Some((Kind::Sequence, 5)),
        "x" if rest.first().is_some_and(|token| is(token, "?")) => Some((Kind::Sequence, 6)),
        _ => None,
    }
}

/// Whether an expression calls a method or a function, and so is more than an expected value.
fn is_computed(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Ident(_), _, _, _, ..])
}

/// What stands between the commas of a group.
fn parts(group: &Group) -> Vec<Vec<TokenTree>> {
    let tokens = Vec::from_iter(group.stream());
    tokens.split(|token| is(token, ",")).filter(|part| !part.is_empty()).map(Vec::from).collect()
}

fn variables(pattern: &[TokenTree]) -> Vec<String> {
    let names = pattern.iter().flat_map(|token| match token {
        TokenTree::Group(group) => variables(&Vec::from_iter(group.stream())),
        TokenTree::Ident(name) => vec![name.to_string()],
        _ => Vec::new(),
    });
    names.collect()
}

fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(name) => name == text,
        TokenTree::Punct(sign) => text.chars().eq([sign.as_char()]),
        _ => false,
    }
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}
