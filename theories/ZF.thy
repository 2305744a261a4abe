(* The whole of the general library: the theory for users to import. *)

theory ZF
imports List Finite Order QPair Schroeder_Bernstein
begin

end
