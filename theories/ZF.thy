(* The whole of the general library: the theory for users to import. *)

theory ZF
imports ArithSimp OrderArith QPair Schroeder_Bernstein
begin

end
