//! Reads the printed form of `docs/logic.md` into byte code.
//!
//! For the convenience of tests, a bound variable may have any name, `vK` is variable `K` of a
//! proof's context counted from the innermost, `_:T` is a blank, and `==` binds more tightly than
//! `==>`.

use super::draft::indexed;

/// The text still to be read, the variables in scope, and the index of each constant.
pub struct Parser<'a> {
    rest: &'a str,
    bound: Vec<&'a str>,
    constant: &'a mut dyn FnMut(&str) -> usize,
}

impl<'a> Parser<'a> {
    /// The code of a whole text, by [`Parser::ty`] or [`Parser::term`].
    pub fn parse(
        rest: &'a str,
        constant: &'a mut dyn FnMut(&str) -> usize,
        read: fn(&mut Self) -> Vec<u8>,
    ) -> Vec<u8> {
        let bound = Vec::new();
        let mut parser = Parser {
            rest,
            bound,
            constant,
        };
        let code = read(&mut parser);
        assert_eq!(parser.rest, "", "text is left over");
        code
    }

    fn eat(&mut self, token: &str) -> bool {
        let rest = self.rest.strip_prefix(token);
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    fn before(&mut self, read: fn(&mut Self) -> Vec<u8>, token: &str) -> Vec<u8> {
        let code = read(self);
        assert!(self.eat(token), "expected {token:?} at {:?}", self.rest);
        code
    }

    fn word(&mut self) -> &'a str {
        let end = |letter: char| !letter.is_ascii_alphanumeric() && !"_'.".contains(letter);
        let (word, rest) = self
            .rest
            .split_at(self.rest.find(end).unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    /// A type.
    pub fn ty(&mut self) -> Vec<u8> {
        let from = self.sort();
        if self.eat(" => ") {
            [vec![3], from, self.ty()].concat()
        } else {
            from
        }
    }

    fn sort(&mut self) -> Vec<u8> {
        if self.eat("(") {
            return self.before(Self::ty, ")");
        }
        let base = ["i", "o", "prop"].iter().position(|base| self.eat(base));
        vec![base.expect("a type") as u8]
    }

    /// A term.
    pub fn term(&mut self) -> Vec<u8> {
        if let Some(code) = ["%", "!!"].iter().position(|binder| self.eat(binder)) {
            let name = self.word();
            assert!(self.eat(":"));
            let ty = self.before(Self::sort, ". ");
            self.bound.push(name);
            let body = self.term();
            self.bound.pop();
            return [vec![code as u8], ty, body].concat();
        }
        let mut left = self.call();
        if self.eat(" == ") {
            left = [vec![0x03], left, self.call()].concat();
        }
        if self.eat(" ==> ") {
            left = [vec![0x02], left, self.term()].concat();
        }
        left
    }

    fn call(&mut self) -> Vec<u8> {
        let mut code = self.head();
        let mut more = self.eat("(");
        while more {
            code = [vec![0x04], code, self.term()].concat();
            more = self.eat(", ");
            assert!(more || self.eat(")"), "expected `)` at {:?}", self.rest);
        }
        code
    }

    fn head(&mut self) -> Vec<u8> {
        if self.eat("(==>)") {
            return vec![0, 2, 0, 2, 2, 0x21, 0x20];
        } else if self.eat("(==:") {
            let ty = self.before(Self::sort, ")");
            return [&[0], &ty[..], &[0], &ty, &[3, 5, 0x21, 5, 0x20]].concat();
        } else if self.eat("(!!:") {
            let ty = self.before(Self::sort, ")");
            return [&[0, 3], &ty[..], &[2, 1], &ty, &[0x21, 5, 0x20]].concat();
        } else if self.eat("(") {
            return self.before(Self::term, ")");
        } else if self.eat("_:") {
            return [vec![0x07], self.sort()].concat();
        }
        let name = self.word();
        let atom = match self.bound.iter().rev().position(|bound| *bound == name) {
            Some(index) => indexed(0x20, 0x3F, index),
            None if name.contains('.') => indexed(0x80, 0xFF, (self.constant)(name)),
            None => indexed(
                0x20,
                0x3F,
                self.bound.len() + name[1..].parse::<usize>().expect(name),
            ),
        };
        [vec![0x05], atom].concat()
    }
}
