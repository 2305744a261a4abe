# An application does not compare the type of its argument.
s/Node::Function(from, to) if from == self\[argument\].ty =>/Node::Function(_, to) =>/
