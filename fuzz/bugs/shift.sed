# A value is put under binders without a shift, so that they capture its variables.
s/Some(&value) => self.shift(value, depth)?,/Some(\&value) => value,/
