(* The whole of the general library: the theory for users to import. *)

theory ZF
imports Order List Finite QPair Schroeder_Bernstein
begin

end
