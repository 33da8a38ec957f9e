//! The grammar. Operators wait on a stack of their own, so no input makes the reader recurse.

use std::ops::Range;

use super::frame::is_python;
use super::lexer::{Bracket, FLOATING, Kind, Lexer, SUPERSCRIPTS, Token};
use super::machine::{Function, Machine};
use super::names::{Bindings, Variable};
use super::source::{Source, counted, quote, syntax};
use crate::error::{Error, Result};
use crate::run::within;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Group(Bracket),
    Numerator,
    Denominator,
    /// The bracket of a function, and how many arguments have begun in it.
    Call(Function, usize),
    Add,
    Subtract,
    Multiply,
    /// A product with no sign that has a second reading unless its right factor has the variable.
    Adjoin(Doubt),
    Divide,
    Negate,
    Power,
}

/// What a factor with no `*` before it might also be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Doubt {
    /// `1/2x` can only be `x/2`, since `1/(2x)` is no polynomial. `x^3/2x` can be either.
    Divisor,
    /// `x^2k`.
    Exponent,
    /// `f(2)`.
    Argument,
    /// `2\frac{1}{2}`.
    MixedNumber,
}

impl Operator {
    /// How tightly it binds. Brackets have 0.
    fn precedence(self) -> u8 {
        match self {
            Self::Group(_) | Self::Numerator | Self::Denominator | Self::Call(..) => 0,
            Self::Add | Self::Subtract => 1,
            Self::Multiply | Self::Adjoin(_) | Self::Divide => 2,
            Self::Negate => 3,
            Self::Power => 4,
        }
    }

    fn nests(self) -> bool {
        self.precedence() == 0 || self == Self::Power
    }
}

const TRAILING: &str = "more text follows the polynomial: give only one";
const LIST: &str = "a list of coefficients is ambiguous: give its order, ascending or descending \
                    (the command's flag is --coefficients)";

pub(super) struct Parser<'t, 'm, M> {
    source: Source<'t>,
    lexer: Lexer<'t>,
    variable: Variable<'t>,
    bindings: Bindings<'t>,
    machine: &'m mut M,
    /// Operators that wait for their right operand, each with its position.
    pending: Vec<(Operator, usize)>,
    depth: u64,
    /// Whether the text is from Python, once a `//` has raised the question.
    is_python: Option<bool>,
}

impl<'t, 'm, M: Machine> Parser<'t, 'm, M> {
    pub fn new(source: Source<'t>, variable: Variable<'t>, machine: &'m mut M) -> Self {
        let (lexer, bindings) = (Lexer::new(source, 0..0), Bindings::default());
        Self { source, lexer, variable, bindings, machine, pending: Vec::new(), depth: 0, is_python: None }
    }

    /// Reads the statements in these pieces of the text. It leaves the value of the last one on the machine,
    /// and returns the variable's name.
    pub fn statements(mut self, pieces: Vec<Range<usize>>) -> Result<Option<&'t str>> {
        let source = self.source;
        let mut pieces = pieces.into_iter().map(|piece| Lexer::new(source, piece));
        self.lexer = pieces.next().ok_or_else(|| self.source.error(0, "the text is empty"))?;
        loop {
            let target = self.target()?;
            let end = self.expression()?;
            if end.kind == Kind::Equals {
                self.right_side(end)?;
            }
            while self.lexer.accept(Kind::Semicolon).is_some() {}
            if self.lexer.accept(Kind::End).is_some() {
                match pieces.next() {
                    Some(piece) => self.lexer = piece,
                    None => return self.finish(target, end.kind == Kind::Equals),
                }
            }
            let next = self.lexer.clone().next()?;
            match target {
                Some(name) if end.kind != Kind::Equals => {
                    self.machine.store(self.bindings.bind(name.text, name.at))?
                }
                _ => return Err(self.source.error(next.at, TRAILING)),
            }
        }
    }

    /// Leaves the value of a piece of the text, which is one expression, on the machine.
    pub fn entry(mut self, piece: Range<usize>) -> Result<()> {
        self.lexer = Lexer::new(self.source, piece);
        let end = self.expression()?;
        if end.kind == Kind::End { Ok(()) } else { Err(self.unexpected(end, "an operator")) }
    }

    /// Reads `name =`, `name(x) =` or `name(x, y) =`, if the statement starts so.
    fn target(&mut self) -> Result<Option<Token<'t>>> {
        let Some((name, arguments, rest)) = binding(self.lexer.clone()) else { return Ok(None) };
        // In `x(y) = 1` the left side is a product.
        if self.variable.is_several() && self.variable.includes(name.text) && !arguments.is_empty() {
            return Ok(None);
        }
        // `x(x) = 0` would be an equation.
        for argument in arguments {
            if argument.text == name.text || self.bindings.has(argument.text) {
                return Err(self.source.error(argument.at, "expected the variable"));
            }
            self.variable.admit(argument).map_err(|error| self.source.locate(argument.at, error))?;
        }
        self.lexer = rest;
        Ok(Some(name))
    }

    /// Reads the right side of an equation, and subtracts it from the left.
    fn right_side(&mut self, equals: Token<'t>) -> Result<()> {
        if self.variable.is_several() {
            let end = self.expression()?;
            if end.kind == Kind::Equals {
                return Err(self.source.error(end.at, "an equation has only two sides"));
            }
            return self.apply(Operator::Subtract, equals.at);
        }
        let zero = self.lexer.accept(Kind::Number).is_some_and(|number| number.text == "0");
        if zero && matches!(self.lexer.clone().next()?.kind, Kind::End | Kind::Semicolon) {
            return Ok(());
        }
        Err(self
            .source
            .error(equals.at, "an equation is read only if it ends in `= 0`: move every term to the left"))
    }

    /// Ends the last statement, and refuses the texts whose value is probably not the polynomial that was meant.
    fn finish(mut self, target: Option<Token<'t>>, is_equation: bool) -> Result<Option<&'t str>> {
        if let Some(target) = target {
            if self.variable.includes(target.text) {
                if !self.variable.is_several() || is_equation || self.bindings.has(target.text) {
                    let cause = "this is an equation in the variable: move every term to the left";
                    return Err(self.source.error(target.at, cause));
                }
                // `y = x^2` is no binding, and stands for `y - x^2`.
                self.apply(Operator::Negate, target.at)?;
                self.name(target)?;
                self.apply(Operator::Add, target.at)?;
            }
            if let Some((unused, at)) = self.bindings.unused() {
                let cause =
                    format!("{} is never used: end the text with the name that is meant", quote(unused));
                return Err(self.source.error(at, cause));
            }
        }
        if let Variable::Found(name, at) = self.variable
            && self.machine.degree(0) <= 1
            && looks_like_power(name)
        {
            let cause = format!("{} looks like a power that has lost its `^`", quote(name));
            return Err(self.source.error(at, cause));
        }
        Ok(self.variable.name())
    }

    /// Evaluates one expression, and returns the token that ended it.
    fn expression(&mut self) -> Result<Token<'t>> {
        let mut last = self.operand()?;
        loop {
            let before = self.lexer.clone();
            let token = self.lexer.next()?;
            match token.kind {
                Kind::Plus => self.infix(Operator::Add, token.at)?,
                Kind::Minus => self.infix(Operator::Subtract, token.at)?,
                Kind::Times => self.infix(Operator::Multiply, token.at)?,
                Kind::Slash => self.slash(last, token)?,
                Kind::Caret | Kind::Superscript if last.kind == Kind::Superscript => {
                    return Err(self.source.error(token.at, "two exponents in a row: add brackets"));
                }
                Kind::Caret => self.push(Operator::Power, token.at)?,
                Kind::Superscript => {
                    self.superscript(token)?;
                    last = token;
                    continue;
                }
                Kind::Close(bracket) => {
                    if self.close(bracket, token)? {
                        last = token;
                        continue;
                    }
                }
                Kind::Name if token.starts_line && binding(before.clone()).is_some() => {
                    self.lexer = before;
                    return self.end(token);
                }
                Kind::Number | Kind::Name | Kind::Open(_) | Kind::Frac => {
                    let operator = self.juxtaposition(last, token)?;
                    self.infix(operator, token.at)?;
                    self.lexer = before;
                }
                Kind::Comma => self.next_argument(token)?,
                Kind::Equals | Kind::Semicolon | Kind::End => return self.end(token),
            }
            last = self.operand()?;
        }
    }

    /// Reads signs and opening brackets up to a number or a name, which it evaluates and returns.
    fn operand(&mut self) -> Result<Token<'t>> {
        loop {
            let token = self.lexer.next()?;
            match token.kind {
                Kind::Number => {
                    self.machine.number(token.text).map_err(|error| self.source.locate(token.at, error))?;
                    return Ok(token);
                }
                Kind::Name => match self.function(token)? {
                    Some(function) => self.push(Operator::Call(function, 1), token.at)?,
                    None => return self.name(token).map(|()| token),
                },
                Kind::Plus => {}
                Kind::Minus => {
                    if self.pending.pop_if(|(top, _)| *top == Operator::Negate).is_none() {
                        self.push(Operator::Negate, token.at)?;
                    }
                }
                Kind::Open(bracket) if bracket != Bracket::Square => {
                    self.push(Operator::Group(bracket), token.at)?
                }
                Kind::Frac => self.open_brace(Operator::Numerator)?,
                _ => return Err(self.unexpected(token, "a number, a name or `(`")),
            }
        }
    }

    fn name(&mut self, token: Token<'t>) -> Result<()> {
        match self.bindings.read(token.text) {
            Some(slot) => self.machine.load(slot),
            None => self.variable.admit(token).and_then(|()| self.machine.variable(token.text)),
        }
        .map_err(|error| self.source.locate(token.at, error))
    }

    /// The function that `name` calls, if it is one and not a variable. Its opening bracket is taken.
    fn function(&mut self, name: Token<'t>) -> Result<Option<Function>> {
        let rest = self.lexer.rest();
        if !rest.starts_with(['(', '[']) || self.variable.includes(name.text) || self.bindings.has(name.text)
        {
            return Ok(None);
        }
        let could_be_variable = matches!(self.variable, Variable::Any | Variable::Likely(_));
        match Function::named(name.text) {
            Some(function) if M::FUNCTIONS.contains(&function) && rest.starts_with('(') => {
                self.lexer.next().map(|_| Some(function))
            }
            None if !is_word(name.text) && (could_be_variable || self.variable.is_several()) => Ok(None),
            function => Err(self.not_read(name, function)),
        }
    }

    fn not_read(&self, name: Token<'t>, function: Option<Function>) -> Error {
        let advice = match function {
            Some(Function::Mod) => "only an element of a field can be a residue class",
            Some(Function::BigO) => "only p-adic factors, roots and slopes take inexact coefficients",
            None => "a product needs `*`",
        };
        let cause = format!("{} looks like a function that is not read here: {advice}", quote(name.text));
        self.source.error(name.at, cause)
    }

    fn next_argument(&mut self, comma: Token<'t>) -> Result<()> {
        let bracket = self.pending.iter().rposition(|(operator, _)| operator.precedence() == 0);
        match bracket.map(|i| (i, self.pending[i].0)) {
            Some((i, Operator::Call(function, begun))) if begun < function.arguments() => {
                self.pending[i].0 = Operator::Call(function, begun + 1);
                self.reduce(1)
            }
            _ => Err(self.unexpected(comma, "an operator")),
        }
    }

    /// Takes `/`, or Oscar's `//` where no other system would give that another meaning.
    fn slash(&mut self, last: Token<'t>, slash: Token<'t>) -> Result<()> {
        if slash.text == "//" {
            let text = self.source.0;
            let after_single = self
                .waiting_product()
                .is_some_and(|(operator, at)| operator == Operator::Divide && !text[at..].starts_with("//"));
            if last.end() < slash.at || after_single || *self.is_python.get_or_insert_with(|| is_python(text))
            {
                let cause =
                    "this `//` could be a comment, round down or bind more tightly than `/`: write `/`";
                return Err(self.source.error(slash.at, cause));
            }
        }
        self.infix(Operator::Divide, slash.at)
    }

    /// The last waiting operator that binds no more tightly than a product.
    fn waiting_product(&self) -> Option<(Operator, usize)> {
        self.pending.iter().rev().copied().find(|(operator, _)| operator.precedence() <= 2)
    }

    /// The product that `next` forms with `last`, which has no operator after it.
    fn juxtaposition(&self, last: Token<'t>, next: Token<'t>) -> Result<Operator> {
        if next.kind == Kind::Number || next.kind == Kind::Open(Bracket::Square) {
            return Err(self.unexpected(next, "an operator"));
        }
        if next.starts_line {
            let cause =
                "expected an operator at the line break: give one polynomial, or end the line with `\\`";
            return Err(self.source.error(next.at, cause));
        }
        if last.kind == Kind::Number && last.end() == next.at && self.is_signed_exponent(next) {
            return Err(self.source.error(last.at, FLOATING));
        }
        let applied = last.kind == Kind::Name && matches!(next.kind, Kind::Open(_));
        if applied && (self.bindings.has(last.text) || is_word(last.text)) {
            return Err(self.not_read(last, None));
        }
        let bare = matches!(last.kind, Kind::Number | Kind::Name);
        Ok(if matches!(self.waiting_product(), Some((Operator::Divide, _))) {
            Operator::Adjoin(Doubt::Divisor)
        } else if bare && self.in_exponent() {
            Operator::Adjoin(Doubt::Exponent)
        } else if applied {
            Operator::Adjoin(Doubt::Argument)
        } else if last.kind == Kind::Number && next.kind == Kind::Frac {
            Operator::Adjoin(Doubt::MixedNumber)
        } else {
            Operator::Multiply
        })
    }

    /// Whether `name` is the `e` of `2e-5`, in a text that has not shown `e` to be its variable.
    fn is_signed_exponent(&self, name: Token<'t>) -> bool {
        matches!(name.text, "e" | "E")
            && matches!(self.lexer.rest().as_bytes(), [b'+' | b'-', b'0'..=b'9', ..])
            && !self.variable.includes(name.text)
    }

    fn in_exponent(&self) -> bool {
        self.pending
            .iter()
            .rev()
            .take_while(|(operator, _)| operator.precedence() > 2)
            .any(|(operator, _)| *operator == Operator::Power)
    }

    fn superscript(&mut self, token: Token<'t>) -> Result<()> {
        if self.in_exponent() {
            return Err(self.source.error(token.at, "two exponents in a row: add brackets"));
        }
        let digits: String = (token.text.chars())
            .filter_map(|c| {
                char::from_digit(SUPERSCRIPTS.into_iter().position(counted(|digit| digit == c))? as u32, 10)
            })
            .collect();
        self.machine.number(&digits).map_err(|error| self.source.locate(token.at, error))?;
        if token.text.starts_with('⁻') {
            self.apply(Operator::Negate, token.at)?;
        }
        self.apply(Operator::Power, token.at)
    }

    fn open_brace(&mut self, part: Operator) -> Result<()> {
        let token = self.lexer.next()?;
        if token.kind != Kind::Open(Bracket::Curly) {
            return Err(self.unexpected(token, r"`{`, as in `\frac{1}{2}`"));
        }
        self.push(part, token.at)
    }

    /// Closes a bracket, and returns whether an operand is now complete.
    fn close(&mut self, bracket: Bracket, token: Token<'t>) -> Result<bool> {
        self.reduce(1)?;
        match (self.pop(), bracket) {
            (Some((Operator::Group(open), _)), _) if open == bracket => Ok(true),
            (Some((Operator::Call(function, begun), at)), Bracket::Round) => {
                if begun < function.arguments() {
                    return Err(self.unexpected(token, "`,` and another argument"));
                }
                self.machine.call(function).map(|()| true).map_err(|error| self.source.locate(at, error))
            }
            (Some((Operator::Numerator, _)), Bracket::Curly) => {
                self.open_brace(Operator::Denominator).map(|()| false)
            }
            (Some((Operator::Denominator, at)), Bracket::Curly) => {
                self.apply(Operator::Divide, at).map(|()| true)
            }
            _ => Err(self
                .source
                .error(token.at, format!("the bracket {} matches no open one", token.describe()))),
        }
    }

    fn end(&mut self, token: Token<'t>) -> Result<Token<'t>> {
        self.reduce(1)?;
        match self.pending.last() {
            Some(&(_, at)) => Err(self.source.error(at, "this bracket is never closed")),
            None => Ok(token),
        }
    }

    fn infix(&mut self, operator: Operator, at: usize) -> Result<()> {
        self.reduce(operator.precedence() + 1)?;
        // A large factor waits for the next ones, so that a long product is computed as a balanced tree.
        while let Some(&(top, top_at)) = self.pending.last()
            && top.precedence() >= operator.precedence()
            && !(operator == Operator::Multiply && top == Operator::Multiply && self.machine.is_lopsided())
        {
            self.pop();
            self.apply(top, top_at)?;
        }
        self.push(operator, at)
    }

    /// Applies the waiting operators that have at least this precedence.
    fn reduce(&mut self, precedence: u8) -> Result<()> {
        while let Some(&(operator, at)) = self.pending.last()
            && operator.precedence() >= precedence
        {
            self.pop();
            self.apply(operator, at)?;
        }
        Ok(())
    }

    fn push(&mut self, operator: Operator, at: usize) -> Result<()> {
        self.depth += u64::from(operator.nests());
        within("the nesting of brackets and exponents", self.depth, self.machine.limits().nesting)
            .map_err(|error| self.source.locate(at, error))?;
        self.pending.push((operator, at));
        Ok(())
    }

    fn pop(&mut self) -> Option<(Operator, usize)> {
        self.pending.pop().inspect(|(operator, _)| self.depth -= u64::from(operator.nests()))
    }

    fn apply(&mut self, operator: Operator, at: usize) -> Result<()> {
        let machine = &mut *self.machine;
        match operator {
            Operator::Add => machine.add(),
            Operator::Subtract => machine.negate().and_then(|()| machine.add()),
            Operator::Adjoin(doubt)
                if machine.degree(0) == 0
                    || (doubt == Doubt::Divisor && (M::HAS_QUOTIENTS || machine.degree(1) > 0)) =>
            {
                Err(ambiguous(doubt))
            }
            Operator::Multiply | Operator::Adjoin(_) => machine.multiply(),
            Operator::Divide => machine.divide(),
            Operator::Negate => machine.negate(),
            Operator::Power => machine.power(),
            Operator::Group(_) | Operator::Numerator | Operator::Denominator | Operator::Call(..) => {
                Err(Error::internal("a bracket was applied"))
            }
        }
        .map_err(|error| self.source.locate(at, error))
    }

    fn unexpected(&self, token: Token<'t>, expected: &str) -> Error {
        let separates = matches!(token.kind, Kind::Comma | Kind::Number | Kind::Open(Bracket::Square));
        if separates && matches!(self.variable, Variable::Any | Variable::Given(_)) && is_list(self.source.0)
        {
            return self.source.error(token.at, LIST);
        }
        self.source.error(token.at, format!("expected {expected}, but found {}", token.describe()))
    }
}

/// The name and the arguments of `name =` or `name(arguments) =`, and what follows them.
fn binding(mut lexer: Lexer<'_>) -> Option<(Token<'_>, Vec<Token<'_>>, Lexer<'_>)> {
    let name = lexer.accept(Kind::Name)?;
    let mut arguments = Vec::new();
    if lexer.accept(Kind::Open(Bracket::Round)).is_some() {
        arguments.push(lexer.accept(Kind::Name)?);
        if lexer.accept(Kind::Comma).is_some() {
            arguments.push(lexer.accept(Kind::Name)?);
        }
        lexer.accept(Kind::Close(Bracket::Round))?;
    }
    lexer.accept(Kind::Equals).filter(|equals| equals.text != "==")?;
    Some((name, arguments, lexer))
}

/// Whether the text, apart from a leading `name =`, has only numbers.
fn is_list(text: &str) -> bool {
    !text.split_once('=').map_or(text, |(_, list)| list).contains(counted(char::is_alphabetic))
}

fn is_word(name: &str) -> bool {
    matches!(name.as_bytes(), [a, b, ..] if a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
}

/// Whether this is one letter and a number above 1, as in `x2`.
fn looks_like_power(name: &str) -> bool {
    name.strip_prefix(char::is_alphabetic)
        .and_then(|rest| rest.parse::<u64>().ok())
        .is_some_and(|power| power > 1)
}

fn ambiguous(doubt: Doubt) -> Error {
    let role = match doubt {
        Doubt::Divisor => "part of the divisor",
        Doubt::Exponent => "part of the exponent",
        Doubt::Argument => "the argument of a function",
        Doubt::MixedNumber => "part of a mixed number",
    };
    syntax(format!("ambiguous: this could be a factor or {role}, so write `*` or brackets"))
}
