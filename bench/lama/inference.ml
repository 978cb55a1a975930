(* Twin of inference.lama. The hash table is persistent, as Collection's is. *)
type term = Number | Name of int | Lambda of int * term | Apply of term * term | Pair of term * term
type ty = Var of int * ty option ref | Type of string * ty list

let seed = ref 1 and count = ref 0

let next bound =
  seed := (!seed * 741 + 66037) mod 312500;
  !seed / 7 mod bound

let rec term depth names =
  if depth = 0 then (if next 4 = 0 then Number else Name (next names))
  else match next 5 with
    | 0 -> Lambda (names, term (depth - 1) (names + 1))
    | 1 -> let f = term (depth - 1) (names + 1) in Apply (Lambda (names, f), term (depth - 1) names)
    | 2 -> let f = term (depth - 1) names in Apply (f, term (depth - 1) names)
    | _ -> let a = term (depth - 1) names in Pair (a, term (depth - 1) names)

let fresh () = incr count; Var (!count, ref None)

let rec prune t = match t with Var (_, { contents = Some u }) -> prune u | _ -> t

let rec occurs id t =
  match prune t with
  | Var (other, _) -> id = other
  | Type (_, args) -> List.fold_left (fun found a -> occurs id a || found) false args

let rec unify a b =
  match prune a, prune b with
  | Var (i, cell), (Var (j, _) as t) -> if i <> j then cell := Some t; true
  | Var (i, cell), t -> if occurs i t then false else (cell := Some t; true)
  | t, (Var _ as v) -> unify v t
  | Type (f, xs), Type (g, ys) ->
    compare f g = 0 && List.fold_left (fun ok (x, y) -> unify x y && ok) true (List.combine xs ys)

let add table key value =
  let copy = Array.copy table and i = key mod Array.length table in
  copy.(i) <- (key, value) :: copy.(i);
  copy

let rec infer env = function
  | Number -> Type ("int", [])
  | Name x -> List.assoc x env.(x mod Array.length env)
  | Lambda (x, body) -> let t = fresh () in Type ("->", [t; infer (add env x t) body])
  | Pair (a, b) -> let t = infer env a in Type ("*", [t; infer env b])
  | Apply (f, a) ->
    let tf = infer env f in
    let ta = infer env a in
    let result = fresh () in
    if unify tf (Type ("->", [ta; result])) then result else Type ("error", [])

let rec weight t =
  match prune t with
  | Var _ -> 1
  | Type (name, args) -> List.fold_left (fun sum a -> (sum * 3 + weight a) mod 1000003) (String.length name) args

let () =
  print_string "> ";
  let rounds = read_int () and sum = ref 0 in
  for _ = 1 to rounds do
    let env = add (Array.make 8 []) 0 (fresh ()) in
    sum := (!sum * 31 + weight (infer env (term 6 1))) mod 1000003
  done;
  Printf.printf "%d\n" !sum
