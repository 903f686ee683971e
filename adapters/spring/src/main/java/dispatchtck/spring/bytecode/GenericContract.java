package dispatchtck.spring.bytecode;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.TypeValidation;

/** An interface that declares a method with a type variable for its first parameter. Implementing it takes a bridge. */
final class GenericContract {
  private GenericContract() {}

  static DynamicType.Builder<?> implement(DynamicType.Builder<?> type, String method, Signature signature) {
    List<TypeDefinition> parameters = new ArrayList<>();
    signature.parameters().forEach(parameter -> parameters.add(TypeDefinition.Sort.describe(parameter.type())));
    TypeDefinition first = parameters.set(0, TypeDescription.Generic.Builder.typeVariable("T").build());
    DynamicType contract = new ByteBuddy().with(TypeValidation.DISABLED).makeInterface()
        .name("generated.contracts." + method).typeVariable("T")
        .defineMethod(method, signature.returns(), Visibility.PUBLIC).withParameters(parameters).withoutCode().make();
    return type.require(contract)
        .implement(TypeDescription.Generic.Builder.parameterizedType(contract.getTypeDescription(), first).build());
  }
}
