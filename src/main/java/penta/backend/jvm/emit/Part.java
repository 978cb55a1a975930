package penta.backend.jvm.emit;

import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Node;

/**
 * One of the classes that hold a unit's functions, and what its methods have needed so far.
 *
 * @param constants the name of the field that holds each value
 */
record Part(ClassDesc self, Layout layout, List<Site> sites, Map<Node, String> constants) {
  Part(ClassDesc self, Layout layout) {
    this(self, layout, new ArrayList<>(), new LinkedHashMap<>());
  }

  /** Returns the line number that stands for a new site. */
  int addSite(Site site) {
    sites.add(site);
    return sites.size();
  }

  /** Returns the name of the field that will hold a constant. */
  String fieldFor(Node constant) {
    return constants.computeIfAbsent(constant, _ -> "constant#" + constants.size());
  }
}
