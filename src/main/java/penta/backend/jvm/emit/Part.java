package penta.backend.jvm.emit;

import java.lang.classfile.constantpool.ConstantPoolBuilder;
import java.lang.classfile.constantpool.MethodRefEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Node;
import penta.ir.Primitive;

/**
 * One of the classes that hold a unit's functions, and what its methods have needed so far.
 *
 * @param constants the name of the field that holds each value
 * @param primitives the entries of the constant pool, each of which takes five look-ups to find
 */
record Part(
    ClassDesc self,
    Layout layout,
    List<Site> sites,
    Map<Node, String> constants,
    Map<Primitive, MethodRefEntry> primitives) {
  Part(ClassDesc self, Layout layout) {
    this(self, layout, new ArrayList<>(), new LinkedHashMap<>(), new HashMap<>());
  }

  /** Returns the line number that stands for a new site. */
  int addSite(Site site) {
    sites.add(site);
    return sites.size();
  }

  MethodRefEntry entryFor(Primitive primitive, ConstantPoolBuilder pool) {
    MethodRefEntry entry = primitives.get(primitive);
    if (entry == null) {
      MethodTypeDesc type = layout.methodType(primitive.parameters(), primitive.result());
      entry = pool.methodRefEntry(ClassDesc.of(primitive.owner()), primitive.name(), type);
      primitives.put(primitive, entry);
    }
    return entry;
  }

  /** Returns the name of the field that will hold a constant. */
  String fieldFor(Node constant) {
    return constants.computeIfAbsent(constant, _ -> "constant#" + constants.size());
  }
}
